import { useField, useForm, useSelector } from '@tanstack/react-form'
import { useEffect, useState } from 'react'
import { ParcelPatch, Service } from 'virtual:py-schema/app/models'
import type { Parcel } from 'virtual:py-schema/app/models?output'
import type { Reply } from '../api.ts'
import { Card } from '../Card.tsx'
import type { Language } from '../messages.ts'
import { ServerVerdict } from '../Verdict.tsx'
import { Field, ServiceOptions } from './Field.tsx'

interface Props {
  readonly language: Language
  readonly parcel: Parcel | undefined
  readonly send: (patch: ParcelPatch) => Promise<Reply<unknown>>
}

// An empty control stands for `undefined`, which leaves its key out of the JSON.
const NO_CHANGES: ParcelPatch = {}

export function PatchForm({ language, parcel, send }: Props) {
  const [reply, setReply] = useState<Reply<unknown>>()
  const form = useForm({
    defaultValues: NO_CHANGES,
    validators: { onChange: ParcelPatch },
    onSubmit: ({ value }) => send(value).then(setReply),
  })
  const recipient = useField({ form, name: 'recipient' })
  const weight = useField({ form, name: 'weight' })
  const service = useField({ form, name: 'service' })
  const values = useSelector(form.store, (state) => state.values)

  useEffect(() => void form.validate('change'), [form, language, ParcelPatch])

  return (
    <Card id="patch" title="Change the last parcel" caption="PATCH · TanStack Form">
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault()
          void form.handleSubmit()
        }}
      >
        <Field label="Recipient" message={recipient.state.meta.errors[0]?.message}>
          {(control) => (
            <input
              {...control}
              placeholder={parcel?.recipient ?? 'unchanged'}
              value={recipient.state.value ?? ''}
              onChange={({ target }) => recipient.handleChange(target.value || undefined)}
            />
          )}
        </Field>
        <div className="pair">
          <Field label="Weight (kg)" message={weight.state.meta.errors[0]?.message}>
            {(control) => (
              <input
                {...control}
                type="number"
                placeholder={String(parcel?.weight ?? 'unchanged')}
                value={weight.state.value ?? ''}
                onChange={({ target }) => weight.handleChange(target.value ? target.valueAsNumber : undefined)}
              />
            )}
          </Field>

          <Field label="Service" message={service.state.meta.errors[0]?.message}>
            {(control) => (
              <select
                {...control}
                value={service.state.value ?? ''}
                onChange={({ target: { value } }) => service.handleChange(Service.is(value) ? value : undefined)}
              >
                <option value="">unchanged</option>
                <ServiceOptions />
              </select>
            )}
          </Field>
        </div>
        <div className="field">
          <span>Request body</span>
          <pre>{JSON.stringify(values, null, 2)}</pre>
        </div>
        <footer>
          <button>Update</button>
          {reply && <ServerVerdict reply={reply} language={language} />}
        </footer>
      </form>
    </Card>
  )
}
