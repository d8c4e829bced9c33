import { platformSettings } from '../config.js';
import type { Platform } from '../context.js';

export function operatorKey(platform: Pick<Platform, 'environment' | 'secrets'>): string {
  return (
    platformSettings(platform).ATELIER_OPERATOR_KEY ??
    `atl_op_${platform.secrets.key('operator key').toString('base64url')}`
  );
}
