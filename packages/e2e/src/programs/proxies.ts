import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { example, withPorts } from './examples.ts';
import { startServer } from './programs.ts';

/** The ports in the recipes: the proxy's, the service's and Gatehouse's. */
type Ports = Record<8080 | 3000 | 8787, number>;

export const recipeOf = (page: string, proxy: string, ports: Ports) =>
  withPorts(example(page, proxy === 'caddy' ? 'caddyfile' : proxy, '/api/'), ports);

/** Edits a recipe as the docs say, so that it demands an organisation. */
export const demandingOrg = (recipe: string, query: string) =>
  recipe.replace('role=user', `role=user&${query}`).replace('# header X-User-Org-Id', 'header X-User-Org-Id');

/** Each starts a proxy with a recipe from the docs, in an empty folder, and returns a function that stops it. */
export const PROXIES = {
  nginx(program: string, folder: string, port: number, recipe: string) {
    const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((use) => `${use}_temp_path ${use};`);
    const main = 'daemon off; master_process off; pid nginx.pid; events {}';
    writeFileSync(join(folder, 'nginx.conf'), `${main} http { access_log off; ${folders.join(' ')}\n${recipe}}`);
    const args = ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'];
    return startServer(port, program, args, { cwd: folder });
  },

  caddy(program: string, folder: string, port: number, recipe: string) {
    writeFileSync(join(folder, 'Caddyfile'), `{\n\tadmin off\n}\n${recipe}`);
    const env = { XDG_CONFIG_HOME: folder, XDG_DATA_HOME: folder };
    return startServer(port, program, ['run'], { cwd: folder, env });
  },
};
