import { useId, type ReactNode } from 'react'
import { Service } from 'virtual:py-schema/app/models'

interface Control {
  readonly id: string
  readonly 'aria-invalid': boolean
  readonly 'aria-describedby': string
}

interface Props {
  readonly label: string
  readonly message: string | undefined
  readonly children: (control: Control) => ReactNode
}

export function Field({ label, message, children }: Props) {
  const id = useId()
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-invalid': message !== undefined, 'aria-describedby': `${id}-message` })}
      <p id={`${id}-message`} aria-live="polite">
        {message}
      </p>
    </div>
  )
}

export function ServiceOptions() {
  return Object.entries(Service.members).map(([name, value]) => <option key={name}>{value}</option>)
}
