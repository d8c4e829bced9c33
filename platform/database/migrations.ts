import type { MigrationInterface, QueryRunner } from 'typeorm';

export type Migration = new () => MigrationInterface & { name: string };

/** Migrations of one schema run in the order of their numbers. A released one is never edited. */
export function defineMigration(schema: string, number: number, statements: string): Migration {
  return class {
    // TypeORM orders migrations by the last 13 digits of their names.
    name = `${schema}-${String(number).padStart(13, '0')}`;

    async up(runner: QueryRunner): Promise<void> {
      await runner.query(statements);
    }

    down(): Promise<void> {
      return Promise.reject(new Error('Migrations only run forward. Restore a backup instead.'));
    }
  };
}
