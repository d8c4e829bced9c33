import sharp from 'sharp';

const WIDTH = 2400;
const HORIZON = 1000;

/** A line of hills, from a few sine waves. */
function ridge(colour: string, height: number, phase: number): string {
  const points = Array.from({ length: 121 }, (_, index) => {
    const t = index / 9 + phase;
    const rise = 1 + 0.45 * Math.sin(t * 0.7) + 0.2 * Math.sin(t * 2.3) + 0.07 * Math.sin(t * 7.1);
    return `${index * 20},${HORIZON - height * rise}`;
  });
  return `<polygon fill="${colour}" points="0,${HORIZON} ${points.join(' ')} ${WIDTH},${HORIZON}"/>`;
}

/** A lake at sunset, for when the user brings no photo. */
export function drawSamplePhoto(): Promise<Buffer> {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="1600">
    <linearGradient id="sky" x2="0" y2="1">
      <stop stop-color="#274b8f"/><stop offset=".55" stop-color="#e58a7b"/><stop offset="1" stop-color="#ffd98a"/>
    </linearGradient>
    <g id="land">
      <rect width="${WIDTH}" height="${HORIZON}" fill="url(#sky)"/>
      <circle cx="1560" cy="560" r="150" fill="#fff3cf"/>
      ${ridge('#9a6f9b', 340, 1)}${ridge('#5b4f86', 210, 5)}${ridge('#23365c', 90, 11)}
    </g>
    <use href="#land" transform="translate(0 ${2 * HORIZON}) scale(1 -1)"/>
    <rect y="${HORIZON}" width="${WIDTH}" height="600" fill="#16406b" opacity=".45"/>
    <path d="M620 1290h300l-50 50H660z" fill="#1a1c2e"/>
    <path d="M765 1275V930L630 1275zM780 1275V1000l125 275z" fill="#fdf6ec"/>
  </svg>`;
  return sharp(Buffer.from(svg)).jpeg({ quality: 92 }).toBuffer();
}
