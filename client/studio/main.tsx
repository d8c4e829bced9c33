import { createRoot } from 'react-dom/client';
import { present } from '../index.js';
import { App } from './shell/app.js';
import { applyTheme } from './theme.js';
import { Toast } from './ui/toast.js';

applyTheme();
createRoot(present(document.getElementById('root'))).render(
  <>
    <App />
    <Toast />
  </>,
);
