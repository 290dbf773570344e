export const VML_SHAPES = 'shape group rect roundrect oval line polyline arc curve image background'
  .split(' ')
  .map((name) => `v:${name}`);
