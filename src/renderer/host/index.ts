import type { Api, callInputs, CallOutputs, Events } from '../../api/contract'
import type { Shell } from '../../api/shell'
import type { DesktopBridge } from '../../api/transport'
import { browserShell } from './browser-shell'
import { createClient } from './client'
import { desktopShell } from './desktop-shell'
import { httpTransport } from './http-transport'

const bridge = (window as { windlass?: DesktopBridge }).windlass
const transport = bridge ?? httpTransport()

export const api: Api = createClient<typeof callInputs, CallOutputs, Events>(transport)
export const shell: Shell = bridge ? desktopShell(bridge) : browserShell(transport)
