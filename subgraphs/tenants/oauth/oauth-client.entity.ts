import { Column, Entity } from 'typeorm';
import { Row } from '../../../platform/database/rows.js';

@Entity({ schema: 'tenants', name: 'oauth_clients' })
export class OauthClient extends Row {
  @Column('text') name!: string;
  @Column('text', { array: true }) redirectUris!: string[];
  @Column('boolean') isNative!: boolean;
  @Column('text') sealedSecret!: string | null;
}
