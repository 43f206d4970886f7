// An issue's code is Pydantic's error type and its params are Pydantic's context, so one table words both.
import { setMessages, type Issue } from 'virtual:py-schema'

export const LANGUAGES = { en: 'English', fr: 'Français' }
export type Language = keyof typeof LANGUAGES

const FRENCH: Record<string, (params: Record<string, unknown>) => string> = {
  missing: () => 'Ce champ est obligatoire.',
  extra_forbidden: () => 'Ce champ est inconnu.',
  string_type: () => 'Saisissez du texte.',
  string_too_short: ({ min_length }) => `Saisissez au moins ${min_length} caractères.`,
  string_too_long: ({ max_length }) => `Saisissez au plus ${max_length} caractères.`,
  string_pattern_mismatch: () => 'Le format est incorrect.',
  value_error: () => 'Cette valeur est incorrecte.',
  float_type: () => 'Saisissez un nombre.',
  greater_than: ({ gt }) => `Le nombre doit dépasser ${gt}.`,
  less_than_equal: ({ le }) => `Le nombre ne peut pas dépasser ${le}.`,
  enum: () => 'Choisissez une des options.',
}

/** Undefined keeps the issue's own sentence. */
export function translate(language: Language, { code, params = {} }: Issue): string | undefined {
  return language === 'fr' ? FRENCH[code]?.(params) : undefined
}

export function speak(language: Language): void {
  setMessages((issue) => translate(language, issue))
}
