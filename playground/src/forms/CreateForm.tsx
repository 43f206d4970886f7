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

const SAMPLE: NewParcel = {
  recipient: 'Front desk',
  email: 'desk@example.com',
  postcode: '75011',
  weight: 2.5,
  service: 'standard',
}

export function CreateForm({ language, send }: Props) {
  const [reply, setReply] = useState<Reply<unknown>>()
  const { register, handleSubmit, trigger, formState } = useForm({
    resolver: standardSchemaResolver(NewParcel),
    mode: 'onChange',
    defaultValues: SAMPLE,
  })
  const { errors } = formState
  // Such as a required field that was just added to the Python model.
  const withoutControl = Object.entries(errors).filter(([name]) => !(name in SAMPLE))

  // A hot update brings a new validator, which should judge the text that is already typed.
  useEffect(() => void trigger(), [trigger, language, NewParcel])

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
        {withoutControl.map(([name, error]) => (
          <output key={name} className="bad">
            {name}: {error.message}
          </output>
        ))}
        <footer>
          <button>Create</button>
          {reply && <ServerVerdict reply={reply} language={language} />}
        </footer>
      </form>
    </Card>
  )
}
