import type { Issue } from 'virtual:py-schema'
import type { Reply } from './api.ts'
import { translate, type Language } from './messages.ts'

export function Issues({ issues }: { readonly issues: readonly Issue[] }) {
  return (
    <ul className="issues">
      {issues.map(({ path, code, message }, index) => (
        <li key={index}>
          <b>{path.join('.') || 'value'}</b> <code>{code}</code>
          <p>{message}</p>
        </li>
      ))}
    </ul>
  )
}

export function ServerVerdict({ reply, language }: { readonly reply: Reply<unknown>; readonly language: Language }) {
  switch (reply.kind) {
    case 'accepted':
      return <output className="good">{reply.status}, and the response passed its validator.</output>
    case 'refused':
      return (
        <Issues issues={reply.issues.map((one) => ({ ...one, message: translate(language, one) ?? one.message }))} />
      )
    case 'failed':
      return <output className="bad">{reply.reason}</output>
    case 'offline':
      return <output>Not sent: the backend is not running.</output>
  }
}
