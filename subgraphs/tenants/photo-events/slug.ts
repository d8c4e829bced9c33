/** The letters and digits of any script, as they are: transliterating would mangle most of them. */
export function slugOf(text: string): string {
  const words =
    text
      .normalize('NFKC')
      .toLowerCase()
      .replace(/['’]|\ufe0f/gu, '')
      .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu) ?? [];
  return Array.from(words.join('-').normalize('NFC')).slice(0, 80).join('').replace(/-$/, '');
}
