import { SECRET_NAMES, type SettingTexts } from '@gatehouse/local';
import { isProviderSetting, SETTING_NAMES } from '@gatehouse/rules';

/** Why these settings cannot go back to their defaults. */
export function unsetProblems(settings: SettingTexts, names: string[]): string[] {
  return names.flatMap((name) => {
    if (isProviderSetting(name) && !/_(NAME|TRUST_EMAIL|DOMAINS|TENANT|URL)$/.test(name))
      return `${name} cannot be unset by itself: use --remove-provider`;
    // It is not repeated, since it may be NAME=secret.
    if (!isProviderSetting(name) && !SETTING_NAMES.some((each) => each === name))
      return '--unset takes the names of settings, such as SIGNUP_DOMAINS';
    if ([...SECRET_NAMES, 'APP_URL', 'MAIL_FROM'].includes(name)) return `${name} has no default to go back to`;
    return name in settings ? `${name} cannot be unset while it is set in the environment` : [];
  });
}
