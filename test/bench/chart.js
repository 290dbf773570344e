const ROW = 20;
const LABELS = 190;
const BARS = 430;

/** Horizontal bars of the times, each workload on a scale of its own. */
export function chart(workloads) {
  let y = 0;
  const marks = workloads.flatMap(({ title, results }) => {
    const slowest = Math.max(...results.map(({ seconds }) => seconds));
    const heading = `<text x="10" y="${(y += ROW * 1.5)}" font-weight="bold">${title}</text>`;
    const bars = results.map(({ name, seconds }) => {
      const width = Math.max(2, Math.round((BARS * seconds) / slowest));
      y += ROW;
      return (
        `<text x="${LABELS - 8}" y="${y}" text-anchor="end">${name}</text>` +
        `<rect x="${LABELS}" y="${y - 12}" width="${width}" height="15" fill="${name.startsWith('deckpipe') ? '#1f77b4' : '#aab4be'}"/>` +
        `<text x="${LABELS + width + 6}" y="${y}">${seconds.toFixed(2)} s</text>`
      );
    });
    return [heading, ...bars];
  });
  const size = `width="${LABELS + BARS + 70}" height="${y + ROW}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13" fill="#1b2430">\n<rect ${size} fill="#fff"/>\n${marks.join('\n')}\n</svg>\n`;
}
