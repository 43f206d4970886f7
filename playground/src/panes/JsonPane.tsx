import { useState } from 'react'
import { NewParcel } from 'virtual:py-schema/app/models'
import type { Reply } from '../api.ts'
import { Card } from '../Card.tsx'
import type { Language } from '../messages.ts'
import { Issues, ServerVerdict } from '../Verdict.tsx'

interface Props {
  readonly language: Language
  readonly send: (body: unknown) => Promise<Reply<unknown>>
}

const SAMPLE = { recipient: 'Front desk', email: 'desk@example.com', weight: 0, service: 'express', fragile: true }

export function JsonPane({ language, send }: Props) {
  const [text, setText] = useState(JSON.stringify(SAMPLE, null, 2))
  const [answered, setAnswered] = useState<{ text: string; reply: Reply<unknown> }>()
  const json = readJson(text)

  async function ask(body: unknown) {
    setAnswered({ text, reply: await send(body) })
  }

  return (
    <Card id="json" title="Raw JSON" caption="NewParcel.validate(value)">
      <div className="columns">
        <textarea aria-label="JSON" spellCheck={false} value={text} onChange={({ target }) => setText(target.value)} />
        <div role="group" aria-label="Browser">
          <h3>The browser says</h3>
          {'value' in json ? <BrowserVerdict value={json.value} /> : <output className="bad">{json.error}</output>}
        </div>
        <div role="group" aria-label="Server">
          <h3>The server says</h3>
          {answered?.text === text ? (
            <ServerVerdict reply={answered.reply} language={language} />
          ) : (
            'value' in json && <button onClick={() => ask(json.value)}>Send it</button>
          )}
        </div>
      </div>
    </Card>
  )
}

function BrowserVerdict({ value }: { readonly value: unknown }) {
  const result = NewParcel.validate(value)
  return result.ok ? <output className="good">Valid.</output> : <Issues issues={result.issues} />
}

function readJson(text: string): { value: unknown } | { error: string } {
  try {
    return { value: JSON.parse(text) }
  } catch (error) {
    return { error: String(error) }
  }
}
