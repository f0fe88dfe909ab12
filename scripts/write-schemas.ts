import { mkdirSync, writeFileSync } from 'node:fs'
import { z } from 'zod'
import { projectSchema } from '../src/core/project/schema'
import { resultSchema } from '../src/core/result'

// Written by every build, so that the schemas cannot fall behind the types.
const folder = 'out/schema'
mkdirSync(folder, { recursive: true })
for (const [name, schema] of Object.entries({ project: projectSchema, result: resultSchema })) {
  const jsonSchema = { ...z.toJSONSchema(schema, { io: 'input' }), title: `Windlass ${name}` }
  writeFileSync(`${folder}/${name}.schema.json`, `${JSON.stringify(jsonSchema, null, 2)}\n`)
}
