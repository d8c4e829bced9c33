import { defineSettings, setting } from '../../platform/settings.js';

export const tenantSettings = defineSettings({
  ATELIER_ACCESS_TOKEN_SECONDS: setting.integer(1, 86_400).default(900),
  ATELIER_SESSION_DAYS: setting.integer(1, 3650).default(30),
});
