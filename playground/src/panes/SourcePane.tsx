// The Python text is bundled only to be shown here. Validators carry none of it.
import source from '../../backend/app/models.py?raw'
import { Card } from '../Card.tsx'

const TOKEN =
  /(?<text>r?"""[^]*?"""|r?"[^"\n]*")|(?<keyword>\b(?:from|import|class|def|True|False|None)\b|@\w+)|(?<name>\b[A-Z]\w*)|(?<number>\b\d+)|\w+|[^]/g

export function SourcePane() {
  return (
    <Card id="source" title="backend/app/models.py" caption="Try MAX_KG = 2">
      <pre>
        {Array.from(source.matchAll(TOKEN), ({ 0: token, groups = {}, index }) => {
          const kind = Object.keys(groups).find((name) => groups[name])
          return kind ? (
            <span key={index} className={kind}>
              {token}
            </span>
          ) : (
            token
          )
        })}
      </pre>
    </Card>
  )
}
