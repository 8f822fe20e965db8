import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

class Refusal extends Error {
  constructor(status, code, message, meta) {
    super(message);
    Object.assign(this, { status, code, meta });
  }
}

const ACCOUNTS = ['a', 'b'].map((name) => ({ name, id: name.repeat(32) }));

/** A Durable Object class has a namespace from the first deploy that declares it, and all later code must have it. */
function requireClasses(provisioned = {}, declared = {}) {
  const details = Object.keys(provisioned)
    .filter((name) => provisioned[name].type === 'durable-object' && !declared[name])
    .map((name) => ({
      class: name,
      scenario: 'orphaned_provisioned_namespace',
      message: `class '${name}' has a provisioned Durable Object namespace but is neither in code nor in \`exports\`.`,
      suggestion: 'Declare a `deleted` tombstone for the class to retire it.',
    }));
  const lines = details.map((each) => `[${each.scenario}] class '${each.class}': ${each.message}`);
  if (details.length > 0) throw new Refusal(400, 100402, lines.join('\n'), { details });
}

/** As much of Cloudflare's API as `doctor` and the real wrangler need, written from what wrangler sends and reads. */
export async function startCloudflare() {
  const account = { workers: new Map(), queues: new Map(), uploads: [], requests: [], failing: undefined, sending: [] };
  /** The bindings and metadata of every upload, by its id. */
  const versions = new Map();

  function worker(name) {
    if (!account.workers.has(name)) throw new Refusal(404, 10007, 'This Worker does not exist on your account.');
    return account.workers.get(name);
  }

  function upload(name, form) {
    const metadata = JSON.parse(form.get('metadata'));
    for (const { service, queue_name } of metadata.bindings) {
      if (service && !account.workers.has(service)) throw new Refusal(400, 10143, `No Worker ${service}.`);
      if (queue_name && !account.queues.has(queue_name)) throw new Refusal(400, 10123, `No queue ${queue_name}.`);
    }
    const old = account.workers.get(name) ?? { bindings: [], domains: [] };
    requireClasses(old.metadata?.exports, metadata.exports);
    const kept = old.bindings.filter(({ type }) => metadata.keep_bindings?.includes(type));
    const bindings = [...new Map([...kept, ...metadata.bindings].map((each) => [each.name, each])).values()];
    const version = crypto.randomUUID();
    versions.set(version, { bindings, metadata });
    account.workers.set(name, { ...old, bindings, metadata, version });
    account.uploads.push(name);
    return { id: version, deployment_id: version, startup_time_ms: 1, resources: { script: {} } };
  }

  /** With the id of an earlier version, this is a rollback. */
  function activate(name, { versions: [{ version_id: version }] }) {
    requireClasses(worker(name).metadata.exports, versions.get(version).metadata.exports);
    Object.assign(worker(name), versions.get(version), { version });
    return { id: crypto.randomUUID() };
  }

  function viewVersion(name, _body, _query, id) {
    const { bindings } = id === worker(name).version ? worker(name) : versions.get(id);
    const shown = bindings.map(({ text, ...rest }) => (rest.type === 'secret_text' ? rest : { ...rest, text }));
    return { id, metadata: {}, resources: { bindings: shown } };
  }

  const routes = {
    'GET /workers/services/:name': (name) =>
      worker(name) && { default_environment: { script: { tag: name, last_deployed_from: 'wrangler' } } },
    'PUT /workers/scripts/:name': upload,
    'GET /workers/scripts/:name/secrets': (name) =>
      worker(name).bindings.flatMap(({ name, type }) => (type === 'secret_text' ? { name, type } : [])),
    'DELETE /workers/scripts/:name/secrets/:id': (name, _body, _query, secret) => {
      worker(name).bindings = worker(name).bindings.filter((binding) => binding.name !== secret);
      return {};
    },
    'GET /workers/scripts/:name/settings': (name) => ({ bindings: worker(name).bindings }),
    'PATCH /workers/scripts/:name/script-settings': (_name, settings) => settings,
    'POST /workers/scripts/:name/deployments': activate,
    'PUT /queues/:name/consumers/1': (_name, consumer) => consumer,
    'POST /workers/scripts/:name/subdomain': (name, body) => (worker(name).subdomain = body),
    'POST /workers/scripts/:name/versions': upload,
    'POST /workers/scripts/:name/assets-upload-session': () => ({ jwt: 'assets', buckets: [] }),
    'POST /workers/scripts/:name/domains/changeset': () => ({ added: [], removed: [], updated: [], conflicting: [] }),
    'PUT /workers/scripts/:name/domains/records': (name, { origins }) =>
      (worker(name).domains = origins.map(({ hostname }) => hostname)),
    'GET /workers/scripts/:name/deployments': (name) => ({
      deployments: [{ versions: [{ version_id: worker(name).version, percentage: 100 }] }],
    }),
    'GET /workers/scripts/:name/versions/:id': viewVersion,
    'GET /workers/scripts/:name/references': () => ({}),
    'GET /workers/tails/:name/gatehouse-todos': () => [],
    'GET /storage/kv/namespaces': () => [],
    'DELETE /workers/services/:name': (name) => {
      const bound = [...account.workers.values()].some(({ bindings }) =>
        bindings.some(({ service }) => service === name),
      );
      if (bound) throw new Refusal(400, 10142, 'Another Worker is bound to this one.');
      return worker(name) && account.workers.delete(name);
    },
    'POST /queues/:name/consumers': (name, consumer) =>
      (account.queues.get(name).consumers = [{ ...consumer, script: consumer.script_name, consumer_id: '1' }]),
    'GET /workers/workers/:name': (name) => ({ subdomain: worker(name).subdomain ?? {} }),
    'GET /queues': (_name, _body, query) =>
      [...account.queues.values()].filter(({ queue_name }) => query.getAll('name').includes(queue_name)),
    'PATCH /queues/:name': (name, { settings }) => Object.assign(account.queues.get(name), { settings }),
    'GET /accounts': () => ACCOUNTS,
    'GET /memberships': () => ACCOUNTS.map((each) => ({ account: each })),
    'GET /zones': (_name, _body, query) => (query.get('name') === 'example.com' ? [{ id: 'zone' }] : []),
    'GET /zones/zone/email/sending/subdomains': () => account.sending,
    'POST /queues': (_name, { queue_name }) => {
      if (account.queues.has(queue_name)) throw new Refusal(409, 11009, 'Queue name is already taken.');
      account.queues.set(queue_name, { queue_id: queue_name, queue_name, consumers: [], producers: [] });
      return account.queues.get(queue_name);
    },
  };

  async function answer(request) {
    const url = new URL(request.url, 'http://localhost');
    const [, collection, name, rest] = /(\/workers\/\w+s\/|\/queues\/)([^/]+)(.*)/.exec(url.pathname) ?? [];
    const path = url.pathname.replace(/^\/accounts\/\w+/, '');
    const line = `${request.method} ${path}`;
    account.requests.push(line);
    const bytes = await buffer(request);
    if (account.failing?.test(line)) throw new Refusal(400, 10013, 'An unknown error has occurred.');
    const [id] = /(?<=\/(?:secrets|versions)\/).+/.exec(path) ?? [];
    const route = routes[name ? `${request.method} ${collection}:name${id ? rest.replace(id, ':id') : rest}` : line];
    if (!route) throw new Refusal(400, 7003, `The stand-in has no ${line}.`);
    const content = new Response(bytes, { headers: { 'Content-Type': request.headers['content-type'] ?? '' } });
    const isForm = request.headers['content-type']?.includes('form-data');
    return route(
      name,
      bytes.length > 0 && (await (isForm ? content.formData() : content.json())),
      url.searchParams,
      id,
    );
  }

  const server = createServer(async (request, response) => {
    const reply = (status, body) =>
      response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body));
    await answer(request).then(
      (result) => reply(200, { success: true, errors: [], messages: [], result }),
      ({ status = 400, code, message, meta }) =>
        reply(status, { success: false, errors: [{ code, message, meta }], messages: [] }),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const env = {
    CLOUDFLARE_API_BASE_URL: `http://127.0.0.1:${server.address().port}`,
    CLOUDFLARE_API_TOKEN: 'made-up',
    CLOUDFLARE_ACCOUNT_ID: 'a'.repeat(32),
  };
  return Object.assign(account, { env, stop: () => server.close() });
}
