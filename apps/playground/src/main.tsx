import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import { createRoot } from 'react-dom/client';
import { App } from './app';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/code.css';
import './styles/graph.css';
import './styles/farm.css';
import './styles/pictures.css';
import './styles/exhibits.css';
import './styles/charts.css';
import './styles/results.css';
import './styles/neighbourhood.css';
import './styles/figures.css';

createRoot(document.getElementById('root')!).render(<App />);
