import { Command, Option } from 'commander';
import { DEFAULT_TENANT } from '../contracts/addresses';
import { VISIBILITIES } from '../contracts/collections';
import { ROLES } from '../contracts/roles';

/** Each command's code is loaded when it runs, so that --help is quick and needs no settings. */
export function createProgram(version: string): Command {
  const program = new Command('techdocs').description('A self-hosted documentation hub').version(version);

  program
    .command('start')
    .description('serve the hub')
    .argument('[folder]', 'a docs folder, a zip or one file to import first, as a public collection')
    .option('--watch', 'import the folder again whenever a file in it changes')
    .option('--prune', 'move pages whose file is gone to the trash')
    .action(async (folder: string | undefined, flags: object) =>
      (await import('./commands/start')).start(folder, flags),
    );

  program
    .command('import')
    .description('import a docs folder, a wiki export or one file, and publish it')
    .argument('<folder>', 'a folder, a zip, or a Markdown, Word, PDF or HTML file')
    .requiredOption('--collection <slug>', 'made if there is none')
    .addOption(
      new Option('--visibility <visibility>', 'left out: tenant if new, else unchanged').choices(
        VISIBILITIES,
      ),
    )
    .option('--tenant <slug>', 'the tenant of the collection', DEFAULT_TENANT)
    .option('--draft', 'leave drafts instead of publishing')
    .option('--prune', 'move pages whose file is gone to the trash')
    .option('--overwrite', 'let a file replace a page that was edited in the hub')
    .option('--encoding <name>', 'of files that are not Unicode; guessed when left out')
    .option('--watch', 'keep running, and import again whenever a file changes')
    .option('--json', 'print the whole report as JSON')
    .action(async (folder: string, options: { tenant: string }) =>
      (await import('./commands/import')).importFolder(folder, options),
    );

  program
    .command('export')
    .description("write a collection's published pages as Markdown, with their attachments")
    .argument('<folder>', 'new, empty or an earlier export')
    .requiredOption('--collection <slug>')
    .option('--tenant <slug>', 'the tenant of the collection', DEFAULT_TENANT)
    .action(async (folder: string, options: { collection: string; tenant: string }) =>
      (await import('./commands/export')).exportFolder(folder, options),
    );

  const member = program.command('member').description('manage accounts');
  member
    .command('add')
    .description('add a member')
    .argument('<email>')
    .addOption(new Option('--role <role>').choices(ROLES).makeOptionMandatory())
    .option('--tenant <slug>', 'the tenant to join', DEFAULT_TENANT)
    .option('--name <name>', 'the name that others see')
    .option('--password <password>', 'generated and printed when left out')
    .action(async (email: string, options: { role: string; tenant: string }) =>
      (await import('./commands/member')).addMember(email, options),
    );
  member
    .command('invite')
    .description('add a member who chooses their own password; mail them the link, and print it')
    .argument('<email>')
    .addOption(new Option('--role <role>').choices(ROLES).makeOptionMandatory())
    .option('--tenant <slug>', 'the tenant to join', DEFAULT_TENANT)
    .option('--name <name>', 'the name that others see')
    .action(async (email: string, options: { role: string; tenant: string }) =>
      (await import('./commands/member')).inviteMember(email, options),
    );
  member
    .command('reset-password')
    .description("set a member's password and sign them out")
    .argument('<email>')
    .option('--password <password>', 'generated and printed when left out')
    .action(async (email: string, options: { password?: string }) =>
      (await import('./commands/member')).resetMemberPassword(email, options),
    );

  program
    .command('attachments')
    .description('manage where attachments are kept')
    .command('move')
    .description('move them into the bucket in TECHDOCS_S3_BUCKET, or back; safe to stop and repeat')
    .addOption(new Option('--to <place>').choices(['bucket', 'disk']).default('bucket'))
    .action(async (options: { to: 'bucket' | 'disk' }) =>
      (await import('./commands/attachments')).move(options),
    );

  program
    .command('backup')
    .description('write the database, the attachments and the secret to one file')
    .argument('<file>')
    .action(async (file: string) => (await import('./commands/backup')).backup(file));

  program
    .command('restore')
    .description('check a backup and load it, into the embedded database or the one in DATABASE_URL')
    .argument('<file>')
    .option('--force', 'replace the data that is there')
    .option('--check', 'only check the file')
    .action(async (file: string, options: { force?: boolean; check?: boolean }) =>
      (await import('./commands/backup')).restore(file, options),
    );

  program
    .command('doctor')
    .description('check the installation')
    .action(async () => (await import('./commands/doctor')).doctor());

  return program;
}
