import '@fontsource-variable/inter'
import { createRoot } from 'react-dom/client'
import '../figures/map/theme.css'
import '../figures/theme.css'
import './ui/base.css'
import './ui/tokens.css'
import { App } from './app/App'
import { startUp } from './app/start-up'

const root = document.getElementById('root')
if (root) void startUp().then(() => createRoot(root).render(<App />))
