// What is known of fonts by their names. Each list holds patterns for `fontKey`s, in which * stands for any text.
// "word" in a `words` list stands for that word anywhere in a name.

export interface NameList {
  readonly names: string;
  readonly words?: string;
  /** Names that look as if they belonged, and do not. */
  readonly except?: string;
  /** A maker's name that would otherwise match by itself. */
  readonly maker?: string;
}

/** Pictures, icons and mathematics, at the positions of letters. */
export const SYMBOL_FONTS: NameList = {
  names: `*wingdings*, *webdings*, *dingbat*, *symbol*, marlett*, monotype sorts*, *icons, *iconfont, *glyphicons*,
    *fontawesome*, *font awesome*, *emoji*, *mdl2*, mt extra*, ms outlook*, *reference specialty*, *ornaments*,
    stix*, euclid, euclid bold*, euclid italic, euclid extra*, euclid fraktur*, cmmi*, cmsy*, cmex*, msam*, msbm*`,
  words: 'icon, icons, math',
};

/** Their letters stand for bars, or for the letters of another script in an encoding of their own. */
export const ENCODED_FONTS: NameList = {
  names: [
    // Barcodes and cheques
    `*barcode*, *bar code*, code 128*, code128*, code 39*, code39*, code 93*, codabar*, *3 of 9*, *3of9*, idautomation*,
     ean*13*, ean*8, upc-a*, upca*, interleaved*, pdf417*, postnet*, usps*, cmc7*, cmc-7*, e13b*, e-13b*`,
    // Devanagari and Nepali
    `kruti*, devlys*, chanakya*, walkman*chanakya*, shivaji*, shusha*, shree-*, shreelipi*, dv-tt*, dvb-tt*, dvbw-tt*,
     aps-dv*, akruti*, preeti*, kantipur*, sagarmatha*, fontasy himali*, pcs nepali*`,
    // Bengali, Gurmukhi, Gujarati and Odia
    '*mj, sutonny*, boishakhi*, anmollipi*, anmol lipi*, gurbaniakhar*, asees, satluj*, lmg-*, terafont*, gopika*',
    // Tamil, Telugu, Kannada, Malayalam and Sinhala
    `bamini*, tam-*, tab-*, tscu_*, tsc_*, vanavil*, senthamil*, priyaanka*, nudi 0*, nudi akshar*, baraha*, ml-tt*,
     fmabhaya*, fm abhaya*, fmbindumathi*, dl-*`,
    // Vietnamese, Burmese, Khmer and Lao
    'vni, vni-*, vni *, .vn*, vps *, zawgyi*, win innwa*, limon*, saysettha lao*',
    // Greek, Hebrew and phonetics
    `spionic*, sptiberian*, bwgrk*, bwhebb*, bwhebl*, graeca, graeca ii, hebraica, hebraica ii, sgreek*, shebrew*,
     supergreek*, superhebrew*, greekkeys*, hellas*, olbgrk*, olbheb*, sil galatia*, sil ezra*, sildoulos ipa*,
     web hebrew*, wp greek*, wp hebrew*`,
  ].join(','),
  words: 'micr',
};

export const CODE_FONTS: NameList = {
  names: `*mono*, *courier*, *consol*, *coding*, *코딩*, *menlo*, *monaco*, *fixed*, *terminal*,
    *cascadia*, *iosevka*, hack, hack *, cousine*, ocr*, *letter gothic*, anonymous pro*, *pragmata*, *prestige elite*,
    ricty*, cmtt*, meslo*, monaspace*, input, sarasa term*, hasklig*, hackgen*, terminus*, proggy*, firacode*,
    sourcecodepro*, typewriter, lucida*typewriter*, cmu*typewriter*`,
  words: 'code',
  except:
    'monoton*, monogram*, monoline*, monolith*, *kimono*, terminal dosis*, code pro*, code bold, code light, code next*',
  maker: 'monotype',
};

export const EAST_ASIAN_FONTS: NameList = {
  names: `noto sans jp*, noto sans kr*, noto sans sc*, noto sans tc*, noto sans hk*, noto serif jp*, noto serif kr*,
    noto serif sc*, noto serif tc*, *source han*, *hiragino*, *meiryo*, *simsun*, *simhei*, *mingliu*, *kaiti*,
    *fangsong*, *yahei*, *jhenghei*, *dengxian*, *pingfang*, *nanum*, *malgun*, *gulim*, *dotum*, *batang*, pretendard*,
    sarasa*, wenquanyi*, ipa*gothic, ipa*mincho, hgp*, hgs*`,
  words: 'cjk',
};

/** Tools that swap a name often leave the old font's pitch and character set behind. These are never believed. */
export const LATIN_TEXT_FONTS: NameList = {
  names: `arial*, aptos*, calibri*, cambria*, candara*, century*, corbel*, franklin*, garamond*, georgia*, gill sans*,
    helvetica*, inter, inter *, lato*, open sans*, palatino*, roboto*, segoe ui*, tahoma*, times*, trebuchet*, verdana*`,
  except: 'arial unicode*',
};

/** These come with Office, on Windows and on a Mac, or it fetches them when a file asks. */
export const OFFICE_FONTS: NameList = {
  names: `aptos*, arial*, calibri*, cambria*, candara*, consolas, constantia, corbel*, courier, courier new, georgia*,
    segoe*, tahoma, times, times new roman, trebuchet ms, verdana*, comic sans ms, impact, symbol, webdings, wingdings*,
    marlett, mt extra, ms outlook, ms reference*, bookshelf symbol 7, microsoft *, lucida *, franklin gothic*, gill sans mt*,
    gill sans nova*, gill sans ultra*, century, century gothic*, century schoolbook, book antiqua, bookman old style,
    palatino linotype, garamond, rockwell*, tw cen mt*, perpetua*, bodoni mt*, bell mt, calisto mt, baskerville old face,
    goudy old style, gloucester mt*, agency fb, berlin sans fb*, bernard mt*, bradley hand itc, britannic bold, broadway,
    brush script mt, californian fb, castellar, centaur, chiller, colonna mt, cooper black, copperplate gothic*, curlz mt,
    dubai*, edwardian script itc, elephant*, engravers mt, eras * itc, felix titling, footlight mt*, forte, freestyle script,
    french script mt, gabriola, gigi, haettenschweiler, harrington, high tower text, imprint mt shadow, jokerman,
    kristen itc, maiandra gd, mistral, modern no. 20, monotype corsiva, old english text mt, onyx, papyrus, playbill,
    pristina, script mt bold, stencil, tempus sans itc, viner hand itc, vivaldi, wide latin, algerian, bauhaus 93,
    bahnschrift*, sitka*, sylfaen, avenir next lt pro*, bierstadt*, grandview*, seaford*, skeena*, tenorite*, abadi*,
    neue haas grotesk text pro*, univers*, posterama, sabon next lt, walbaum*, meiryo*, yu gothic*, yu mincho*, ms gothic,
    ms pgothic, ms ui gothic, ms mincho, ms pmincho, simsun*, nsimsun, simhei, kaiti, fangsong, dengxian*, *mingliu*,
    malgun gothic*, gulim*, dotum*, batang*, gungsuh*, nirmala ui*, mangal, latha, gautami, raavi, shruti, tunga, vrinda,
    kartika, kalinga, ebrima, gadugi, leelawadee*, angsana*, cordia*, browallia*, david, miriam*, gisha, aharoni,
    narkisim, *arabic*, sakkal majalla, nyala, daunpenh, moolboran, dokchampa, iskoola pota, myanmar text, mv boli`,
  except: 'noto *, ibm plex *',
};

/** Their • is under 0.2 em across, where Arial's is 0.27 and Calibri's about 0.35. Measured in Google's font files. */
export const SMALL_BULLET_FONTS: NameList = { names: 'montserrat*, raleway*, merriweather' };

/** The East Asian fonts of Windows, Office and macOS. Each line is one font: its English name, and its others. */
export const NATIVE_NAMES = `
  MS Gothic = MS ゴシック
  MS PGothic = MS Pゴシック
  MS Mincho = MS 明朝
  MS PMincho = MS P明朝
  MS UI Gothic
  Meiryo = メイリオ
  Meiryo UI
  Yu Gothic = 游ゴシック = YuGothic = 游ゴシック体
  Yu Mincho = 游明朝 = YuMincho = 游明朝体
  BIZ UDGothic = BIZ UDゴシック
  BIZ UDPGothic = BIZ UDPゴシック
  BIZ UDMincho = BIZ UD明朝
  BIZ UDPMincho = BIZ UDP明朝
  UD Digi Kyokasho = UD デジタル 教科書体
  HGGothicE = HGゴシックE
  HGPGothicE = HGPゴシックE
  HGSGothicE = HGSゴシックE
  HGGothicM = HGゴシックM
  HGPGothicM = HGPゴシックM
  HGSGothicM = HGSゴシックM
  HGMinchoE = HG明朝E
  HGPMinchoE = HGP明朝E
  HGSMinchoE = HGS明朝E
  HGMinchoB = HG明朝B
  HGPMinchoB = HGP明朝B
  HGSMinchoB = HGS明朝B
  HGMaruGothicMPRO = HG丸ゴシックM-PRO
  HGSoeiKakugothicUB = HG創英角ゴシックUB
  HGPSoeiKakugothicUB = HGP創英角ゴシックUB
  HGSSoeiKakugothicUB = HGS創英角ゴシックUB
  HGSoeiKakupoptai = HG創英角ポップ体
  HGPSoeiKakupoptai = HGP創英角ポップ体
  HGSSoeiKakupoptai = HGS創英角ポップ体
  Hiragino Sans = ヒラギノ角ゴシック
  Hiragino Kaku Gothic Pro = ヒラギノ角ゴ Pro
  Hiragino Kaku Gothic ProN = ヒラギノ角ゴ ProN
  Hiragino Kaku Gothic Std = ヒラギノ角ゴ Std
  Hiragino Maru Gothic Pro = ヒラギノ丸ゴ Pro
  Hiragino Maru Gothic ProN = ヒラギノ丸ゴ ProN
  Hiragino Mincho Pro = ヒラギノ明朝 Pro
  Hiragino Mincho ProN = ヒラギノ明朝 ProN
  Hiragino Sans GB = 冬青黑体简体中文
  SimSun = 宋体
  NSimSun = 新宋体
  SimHei = 黑体
  KaiTi = 楷体
  KaiTi_GB2312 = 楷体_GB2312
  FangSong = 仿宋
  FangSong_GB2312 = 仿宋_GB2312
  Microsoft YaHei = 微软雅黑
  DengXian = 等线
  LiSu = 隶书
  YouYuan = 幼圆
  STSong = 华文宋体
  STZhongsong = 华文中宋
  STKaiti = 华文楷体
  STFangsong = 华文仿宋
  STXihei = 华文细黑
  STHeiti = 华文黑体
  STXinwei = 华文新魏
  STXingkai = 华文行楷
  STLiti = 华文隶书
  STHupo = 华文琥珀
  STCaiyun = 华文彩云
  FZShuTi = 方正舒体
  FZYaoTi = 方正姚体
  PingFang SC = 苹方-简 = 蘋方-簡
  PingFang TC = 蘋方-繁 = 苹方-繁
  PingFang HK = 蘋方-港 = 苹方-港
  Heiti SC = 黑体-简
  Heiti TC = 黑體-繁
  Songti SC = 宋体-简
  Songti TC = 宋體-繁
  Kaiti SC = 楷体-简
  Kaiti TC = 楷體-繁
  MingLiU = 細明體
  PMingLiU = 新細明體
  DFKai-SB = 標楷體
  Microsoft JhengHei = 微軟正黑體
  Malgun Gothic = 맑은 고딕
  Gulim = 굴림
  GulimChe = 굴림체
  Dotum = 돋움
  DotumChe = 돋움체
  Batang = 바탕
  BatangChe = 바탕체
  Gungsuh = 궁서
  GungsuhChe = 궁서체
  NanumGothic = 나눔고딕 = Nanum Gothic
  NanumMyeongjo = 나눔명조 = Nanum Myeongjo
  Apple SD Gothic Neo = Apple SD 산돌고딕 Neo`;

/** What Office's font menu puts after a theme font, in its main languages. */
export const MENU_SUFFIXES = `body, headings, heading, corps, en-têtes, titres, textkörper, überschriften, cuerpo,
  títulos, corpo, titoli, hoofdtekst, koppen, основной текст, заголовки, 本文, 見出し, 正文, 标题, 標題, 본문, 제목`;

/** How the PostScript names of Monotype's core fonts start, where that is more than the name without its spaces. */
export const POSTSCRIPT_FAMILIES = new Map([
  ['arial', 'Arial'],
  ['timesnewromanps', 'Times New Roman'],
  ['couriernewps', 'Courier New'],
  ['symbol', 'Symbol'],
]);

/** The words that name a weight, without their spaces. */
export const WEIGHTS = new Map(
  Object.entries({
    100: 'thin hairline',
    200: 'extralight ultralight',
    300: 'light semilight',
    500: 'medium',
    600: 'semibold demibold demi',
    700: 'bold bd',
    800: 'extrabold ultrabold heavy hv',
    900: 'black extrablack ultra blk',
  }).flatMap(([weight, words]) => words.split(' ').map((word) => [word, Number(weight)] as const)),
);
export const ITALICS = ['italic', 'italics', 'oblique'];
/** Further words that make a variant of a family, and not another one. */
export const VARIANTS = ['regular', 'book', 'narrow', 'condensed', 'cond', 'display', 'mt'];
