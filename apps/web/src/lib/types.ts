// What the API answers with, as far as the pages use it.

export interface Site {
  name: string;
  signup: 'open' | 'closed';
  email_confirmation: 'optional' | 'required';
  admin_second_factor: 'optional' | 'required';
}

export interface Session {
  id: string;
  current: boolean;
  device: string;
  ip: string | null;
  location: string | null;
  created_at: string;
  last_seen_at: string;
}

export interface Passkey {
  id: string;
  name: string;
  created_at: string;
  last_used_at: string | null;
}

export interface ApiKey extends Passkey {
  expires_at: string | null;
}

export interface Totp {
  enabled: boolean;
  recovery_codes_left: number;
}

export interface AuditEvent {
  id: string;
  type: string;
  actor_id: string | null;
  user_id: string | null;
  ip: string | null;
  details: { method?: string; from?: string; to?: string } | null;
  created_at: string;
  user_email?: string | null;
  actor_email?: string | null;
}

export interface Day {
  day: string;
  signups: number;
  signins: number;
  failures: number;
}

export interface Stats {
  users: number;
  admins: number;
  managers: number;
  disabled: number;
  unconfirmed: number;
  second_factor: number;
  days: Day[];
}

export interface Todo {
  id: string;
  title: string;
  created_at: string;
}
