import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';

@Entity({ schema: 'content', name: 'kiosks' })
export class Kiosk extends TenantRow {
  @Column('boolean') isEnabled!: boolean;
  @Column('text', { array: true }) allowedOrigins!: string[];
  @Column('integer') dailyCreditCap!: number;
  @Column('integer') requestsPerMinute!: number;
}
