import type { Issue, Validator } from 'virtual:py-schema'
import { create_parcel, list_parcels, update_parcel } from 'virtual:py-schema/app/main'

export type Reply<T> =
  | { readonly kind: 'accepted'; readonly status: number; readonly value: T }
  | { readonly kind: 'refused'; readonly issues: readonly Issue[] }
  | { readonly kind: 'failed'; readonly reason: string }
  | { readonly kind: 'offline' }

/** One entry of a FastAPI 422. `loc` starts with where the value was sent, such as `body`. */
interface Detail {
  readonly loc: (string | number)[]
  readonly type: string
  readonly msg: string
  readonly ctx?: Record<string, unknown>
}

// The bodies are `unknown` because the JSON pane also sends what the validators refuse.
export const listParcels = () => request('GET', '/api/parcels', list_parcels.output)
export const createParcel = (body: unknown) => request('POST', '/api/parcels', create_parcel.output, body)
export const updateParcel = (id: string, body: unknown) =>
  request('PATCH', `/api/parcels/${id}`, update_parcel.output, body)

async function request<T>(method: string, url: string, output: Validator<T>, body?: unknown): Promise<Reply<T>> {
  try {
    const headers = { 'content-type': 'application/json' }
    const response = await fetch(url, { method, headers, body: JSON.stringify(body) })
    if (response.status === 503) return { kind: 'offline' }
    if (response.status === 422) return { kind: 'refused', issues: (await response.json()).detail.map(issueOf) }
    if (!response.ok) return { kind: 'failed', reason: `${response.status} ${await response.text()}` }
    return { kind: 'accepted', status: response.status, value: output.parse(await response.json()) }
  } catch (error) {
    return { kind: 'failed', reason: String(error) }
  }
}

const issueOf = ({ loc, type, msg, ctx }: Detail): Issue => ({
  path: loc.slice(1),
  code: type,
  message: msg,
  params: ctx,
})
