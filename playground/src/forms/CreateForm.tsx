import { standardSchemaResolver } from '@hookform/resolvers/standard-schema'
import { useEffect, useState } from 'react'
import { useForm } from 'react-hook-form'
import { NewParcel } from 'virtual:py-schema/app/models'
import type { Reply } from '../api.ts'
import { Card } from '../Card.tsx'
import type { Language } from '../messages.ts'
import { ServerVerdict } from '../Verdict.tsx'
import { Field, ServiceOptions } from './Field.tsx'

interface Props {
  readonly language: Language
  readonly send: (parcel: NewParcel) => Promise<Reply<unknown>>
}

export function CreateForm({ language, send }: Props) {
  const [reply, setReply] = useState<Reply<unknown>>()
  const { register, handleSubmit, trigger, formState } = useForm({
    resolver: standardSchemaResolver(NewParcel),
    mode: 'onChange',
    defaultValues: { recipient: 'Front desk', email: 'desk@example.com', postcode: '75011', weight: 2.5 },
  })
  const { errors } = formState

  // Effects also run again after a hot update, so this judges the typed text by the new Python too.
  useEffect(() => void trigger(), [trigger, language])

  return (
    <Card id="create" title="New parcel" caption="POST · React Hook Form">
      <form noValidate onSubmit={handleSubmit((parcel) => send(parcel).then(setReply))}>
        <Field label="Recipient" message={errors.recipient?.message}>
          {(control) => <input {...control} {...register('recipient')} />}
        </Field>
        <Field label="Email" message={errors.email?.message}>
          {(control) => <input {...control} {...register('email')} inputMode="email" />}
        </Field>
        <div className="pair">
          <Field label="Postcode" message={errors.postcode?.message}>
            {(control) => <input {...control} {...register('postcode')} inputMode="numeric" />}
          </Field>
          <Field label="Weight (kg)" message={errors.weight?.message}>
            {(control) => <input {...control} {...register('weight', { valueAsNumber: true })} type="number" />}
          </Field>
        </div>
        <Field label="Service" message={errors.service?.message}>
          {(control) => (
            <select {...control} {...register('service')}>
              <ServiceOptions />
            </select>
          )}
        </Field>
        <footer>
          <button>Create</button>
          {reply && <ServerVerdict reply={reply} language={language} />}
        </footer>
      </form>
    </Card>
  )
}
