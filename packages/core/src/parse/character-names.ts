export function characterNamed(name: string): string | undefined {
  const ideograph = /^CJK UNIFIED IDEOGRAPH-([\dA-F]{4,5})$/.exec(name.toUpperCase())
  return ideograph ? String.fromCodePoint(parseInt(ideograph[1]!, 16)) : undefined
}
