import { useForm } from '@tanstack/react-form'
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

  useEffect(() => void form.validate('change'), [form, language])

  return (
    <Card id="patch" title="Change the last parcel" caption="PATCH · TanStack Form">
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault()
          void form.handleSubmit()
        }}
      >
        <form.Field name="recipient">
          {({ state, handleChange }) => (
            <Field label="Recipient" message={state.meta.errors[0]?.message}>
              {(control) => (
                <input
                  {...control}
                  placeholder={parcel?.recipient ?? 'unchanged'}
                  value={state.value ?? ''}
                  onChange={({ target }) => handleChange(target.value || undefined)}
                />
              )}
            </Field>
          )}
        </form.Field>
        <div className="pair">
          <form.Field name="weight">
            {({ state, handleChange }) => (
              <Field label="Weight (kg)" message={state.meta.errors[0]?.message}>
                {(control) => (
                  <input
                    {...control}
                    type="number"
                    placeholder={String(parcel?.weight ?? 'unchanged')}
                    value={state.value ?? ''}
                    onChange={({ target }) => handleChange(target.value ? target.valueAsNumber : undefined)}
                  />
                )}
              </Field>
            )}
          </form.Field>
          <form.Field name="service">
            {({ state, handleChange }) => (
              <Field label="Service" message={state.meta.errors[0]?.message}>
                {(control) => (
                  <select
                    {...control}
                    value={state.value ?? ''}
                    onChange={({ target: { value } }) => handleChange(Service.is(value) ? value : undefined)}
                  >
                    <option value="">unchanged</option>
                    <ServiceOptions />
                  </select>
                )}
              </Field>
            )}
          </form.Field>
        </div>
        <div className="field">
          <span>Request body</span>
          <form.Subscribe selector={({ values }) => JSON.stringify(values, null, 2)}>
            {(body) => <pre>{body}</pre>}
          </form.Subscribe>
        </div>
        <footer>
          <button>Update</button>
          {reply && <ServerVerdict reply={reply} language={language} />}
        </footer>
      </form>
    </Card>
  )
}
