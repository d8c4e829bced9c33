import { href } from '../route.js';

const PATHS = {
  create:
    'M11 4l1.8 5.200L18 11l-5.2 1.800L11 18l-1.8-5.200L4 11l5.2-1.800zM19 3v4M17 5h4M19 17v4M17 19h4',
  library: 'M4 4h7v7H4zM13 4h7v7h-7zM4 13h7v7H4zM13 13h7v7h-7z',
  jobs: 'M3 12h4l3-8 4 16 3-8h4',
  workers: 'M4 4h16v7H4zM4 13h16v7H4zM8 7.500h.01M8 16.500h.01',
  events: 'M4 6h16v14H4zM4 10h16M8 3v4M16 3v4',
  billing: 'M3 6h18v12H3zM3 10h18M7 14h3',
  settings: 'M4 7h10M18 7h2M4 17h2M10 17h10M14 5h4v4h-4zM6 15h4v4H6z',
  theme: 'M20 14.500A8 8 0 0 1 9.5 4 8 8 0 1 0 20 14.500z',
  leave: 'M10 4H5v16h5M15 8l4 4-4 4M19 12H9',
  photo: 'M4 5h16v14H4zM4 16l5-5 4 4 2-2 5 5M15.5 9h.01',
  lock: 'M6 11h12v9H6zM9 11V7a3 3 0 0 1 6 0v4',
  close: 'M6 6l12 12M18 6L6 18',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

export function Brand() {
  return (
    <a className="brand" href={href()}>
      <img src={new URL('../logo.svg', import.meta.url).href} alt="" />
      <span>Atelier</span>
    </a>
  );
}
