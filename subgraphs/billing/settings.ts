import { z } from 'zod';
import { origin } from '../../platform/origins.js';
import { defineSettings, setting } from '../../platform/settings.js';

export const billingSettings = defineSettings({
  ATELIER_PAYMENT_PROVIDER: setting
    .oneOf('stripe', 'paddle', 'mollie', 'braintree', 'paypal')
    .optional(),
  ATELIER_RETURN_ORIGINS: setting.list(origin).default([]),
  ATELIER_TAX_PERCENT: z
    .string()
    .regex(/^\d{1,2}(\.\d{1,2})?$/, 'expected a percentage, as in 7.7')
    .transform(Number)
    .default(0),
  ATELIER_VENDOR_NAME: z.string().default('Atelier'),
  ATELIER_VENDOR_DETAILS: z.string().default(''),
});
