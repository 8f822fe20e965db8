import type { Worker } from '@gatehouse/local';
import { InvalidArgumentError, Option } from 'commander';

/** One deployment of Gatehouse in a Cloudflare account. The main one has an empty name. */
export class Deployment {
  readonly name: string;

  constructor(name = '') {
    this.name = name;
  }

  /** This deployment's name for a Worker or queue in a wrangler.toml. */
  rename(resource: string): string {
    return this.name ? resource.replace(/^gatehouse-/, `gatehouse-${this.name}-`) : resource;
  }

  worker(id: Worker['id']): string {
    return this.rename(`gatehouse-${id}`);
  }

  /** The command line for this deployment. */
  command(verb: 'deploy' | 'doctor'): string {
    return `gatehouse ${verb}${this.name && ` --name ${this.name}`}`;
  }

  toString(): string {
    return this.name ? `the deployment ${this.name}` : 'the deployment with no name';
  }
}

/** An empty name is refused too: it is a shell variable that was not set, and must not mean production. */
export function nameOption(description: string): Option {
  return new Option('--name <name>', description).argParser((name) => {
    // A Worker's name is a label of a host name, and Cloudflare allows it 63 characters.
    if (/^[a-z\d]+(-[a-z\d]+)*$/.test(name) && name.length <= 32) return name;
    throw new InvalidArgumentError(
      'A name is up to 32 lower-case letters and digits, with single hyphens between them, such as staging.',
    );
  });
}
