import { useEffect, useState } from 'react'
import type { Parcel } from 'virtual:py-schema/app/models?output'
import { createParcel, listParcels, updateParcel, type Reply } from './api.ts'
import { CreateForm } from './forms/CreateForm.tsx'
import { PatchForm } from './forms/PatchForm.tsx'
import { Header } from './Header.tsx'
import { speak, type Language } from './messages.ts'
import { JsonPane } from './panes/JsonPane.tsx'
import { SourcePane } from './panes/SourcePane.tsx'

export function App() {
  const [language, setLanguage] = useState<Language>('en')
  const [online, setOnline] = useState<boolean>()
  const [latest, setLatest] = useState<Parcel>()

  useEffect(() => {
    void listParcels().then((reply) => {
      setOnline(reply.kind === 'accepted')
      if (reply.kind === 'accepted') setLatest(reply.value[0])
    })
  }, [])

  function chooseLanguage(chosen: Language) {
    speak(chosen)
    setLanguage(chosen)
  }

  function remember(reply: Reply<Parcel>) {
    if (reply.kind === 'accepted') setLatest(reply.value)
    return reply
  }

  const create = (body: unknown) => createParcel(body).then(remember)

  async function update(body: unknown): Promise<Reply<Parcel>> {
    if (latest) return updateParcel(latest.id, body).then(remember)
    return online ? { kind: 'failed', reason: 'There is no parcel yet. Create one first.' } : { kind: 'offline' }
  }

  return (
    <>
      <Header online={online} language={language} onLanguage={chooseLanguage} />
      <main>
        <SourcePane />
        <CreateForm language={language} send={create} />
        <PatchForm language={language} send={update} parcel={latest} />
        <JsonPane language={language} send={create} />
      </main>
    </>
  )
}
