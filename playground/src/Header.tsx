import { LANGUAGES, type Language } from './messages.ts'

interface Props {
  /** Undefined while the backend starts. */
  readonly online: boolean | undefined
  readonly language: Language
  readonly onLanguage: (language: Language) => void
}

export function Header({ online, language, onLanguage }: Props) {
  const state = online === undefined ? 'starting' : online ? 'running' : 'not running'
  return (
    <header className="top">
      <img src="/icon.svg" alt="" width="40" height="40" />
      <div>
        <h1>unplugin-py-schema</h1>
        <p>Every check on this page comes from the Python file. Edit it, save, and watch the page follow.</p>
      </div>
      <span className="backend" data-state={state}>
        Backend {state}
      </span>
      <div className="switch" role="group" aria-label="Language of messages">
        {Object.entries(LANGUAGES).map(([code, name]) => (
          <button key={code} aria-pressed={code === language} onClick={() => onLanguage(code as Language)}>
            {name}
          </button>
        ))}
      </div>
    </header>
  )
}
