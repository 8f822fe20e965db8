import { defineState } from '../../../core/object/account.ts';
import type { FeatureState } from '../../../core/object/feature-state.ts';
import { Store } from '../../../platform/store.ts';

const WEEK_MS = 7 * 86_400_000;

/** A thief could set a language that the owner cannot read. So notices use last week's languages too. */
export const formerLanguages = defineState(({ storage }): FeatureState => {
  const store = new Store<{ id: string; locale: string | null; replacedAt: number }>(storage, 'former_locale.1');
  return {
    onRowAdopted({ before, after }) {
      if (!before || !after || before.user.locale === after.user.locale) return;
      const { locale = null, confirmed, has_password } = before.user;
      const isAcceptingInvitation = locale === null && !confirmed && !has_password;
      if (!isAcceptingInvitation) store.put({ id: locale ?? '', locale, replacedAt: Date.now() });
    },
    get mailFields() {
      const recent = store.all().filter(({ replacedAt }) => replacedAt > Date.now() - WEEK_MS);
      return { formerLocales: recent.sort((a, b) => a.replacedAt - b.replacedAt).map(({ locale }) => locale) };
    },
  };
});
