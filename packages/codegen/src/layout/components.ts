/**
 * The strongly connected components of a graph, each after all that it leads to. This is Tarjan's algorithm with a
 * stack of its own, because a chain of definitions may be longer than the call stack.
 */
export function componentsOf(nodes: Iterable<string>, edgesOf: (node: string) => readonly string[]): string[][] {
  const components: string[][] = []
  /** Each visited node's position in `pending`, or infinity once its component is complete. */
  const positions = new Map<string, number>()
  const pending: string[] = []
  const path: { readonly node: string; nextEdge: number; lowest: number }[] = []
  const enter = (node: string): void => {
    positions.set(node, pending.length)
    path.push({ node, nextEdge: 0, lowest: pending.length })
    pending.push(node)
  }

  for (const root of nodes) {
    if (!positions.has(root)) enter(root)
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const target = edgesOf(visit.node)[visit.nextEdge++]
      if (target === undefined) {
        path.pop()
        if (visit.lowest < positions.get(visit.node)!) path.at(-1)!.lowest = Math.min(path.at(-1)!.lowest, visit.lowest)
        else {
          const component = pending.splice(visit.lowest)
          for (const node of component) positions.set(node, Infinity)
          components.push(component)
        }
      } else if (positions.has(target)) visit.lowest = Math.min(visit.lowest, positions.get(target)!)
      else enter(target)
    }
  }
  return components
}
