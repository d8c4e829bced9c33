import { createContext, useContext } from 'react';
import { present } from '../../index.js';
import type { Role } from '../../operations.generated.js';
import type { ViewerQuery } from '../operations.generated.js';

export type Viewer = NonNullable<ViewerQuery['viewer']>;

export const ViewerContext = createContext<Viewer | null>(null);

const ROLES: Role[] = ['GUEST', 'MEMBER', 'ADMIN', 'OWNER'];

export function isAtLeast({ role }: Viewer, least: Role): boolean {
  return role != null && ROLES.indexOf(role) >= ROLES.indexOf(least);
}

export function useViewer() {
  const viewer = present(useContext(ViewerContext));
  return {
    ...viewer,
    isMember: isAtLeast(viewer, 'MEMBER'),
    isAdmin: isAtLeast(viewer, 'ADMIN'),
    isOwner: isAtLeast(viewer, 'OWNER'),
  };
}
