export const sites = {
  terms: 'Nutzungsbedingungen',
  privacy: 'Datenschutz',
  support: 'Hilfe',
  try_again: 'Erneut versuchen',
  continue: 'Weiter',
  cancel: 'Abbrechen',
  sign_in: 'Anmelden',
  sign_in_again: 'Erneut anmelden',
  other_account: 'Anderes Konto verwenden',
  your_account: 'Ihr Konto',
  go_to: 'Zu {app}',
  'unfinished.heading': 'Diese Anmeldung wurde nicht abgeschlossen',
  'unfinished.stale': 'Sie ist abgelaufen oder wurde schon verwendet.',
  'unfinished.no_cookie':
    'Sie hat zu lange gedauert oder in einem anderen Browser begonnen. Wenn das wieder passiert, erlauben Sie Cookies für {host}.',
  'denied.heading': 'Sie sind nicht angemeldet',
  'denied.text': '{app} hat keinen Zugriff auf Ihr Konto erhalten und lässt sich ohne ihn nicht öffnen.',
  'sign_out.heading': 'Von {app} abmelden?',
  'sign_out.text': 'Das meldet alle Tabs dieses Browsers ab.',
  'sign_out.button': 'Abmelden',
  'signed_out.heading': 'Sie sind von {app} abgemeldet',
  'signed_out.text': 'Solange dieser Browser bei {product} angemeldet ist, kann er ohne Passwort zurückkehren.',
  'signed_out.too': 'Auch von {product} abmelden',
  'lost.heading': 'Sie sind abgemeldet',
  'lost.text': 'Was Sie gesendet haben, hat {app} nicht erreicht. Melden Sie sich an und senden Sie es noch einmal.',
  'refused.heading': 'Diese Seite lässt sich nicht öffnen',
  'refused.set_up':
    'Teilen Sie den Betreibern dieser Website mit, dass ihre Anmeldung nicht eingerichtet ist. {reason}',
  'refused.role':
    'Ihre Rolle erlaubt Ihnen nicht, {app} zu öffnen. Fragen Sie einen Admin oder verwenden Sie ein anderes Konto.',
  'refused.groups':
    'Ihre Rolle und Ihre Gruppen erlauben Ihnen nicht, {app} zu öffnen. Fragen Sie einen Admin oder verwenden Sie ein anderes Konto.',
  'refused.not_a_member': 'Dies ist nur für Mitglieder einer Organisation, und Sie gehören ihr nicht an.',
  'refused.org_second_factor_required':
    'Ihre Organisation verlangt die Anmeldung in zwei Schritten. Richten Sie eine Authenticator-App oder einen Passkey ein, und melden Sie sich damit an.',
  'refused.admin_second_factor_required':
    'Schalten Sie eine Authenticator-App ein und melden Sie sich dann damit oder mit einem Passkey an.',
  'refused.sso_required':
    'Es wurde nichts geändert. Öffnen Sie die Website erneut, melden Sie sich über das Single Sign-on Ihrer Organisation an und versuchen Sie es noch einmal.',
  'refused.origin_not_allowed': 'Anfragen von dieser Herkunft sind nicht erlaubt.',
  'refused.not_found': 'Hier ist nichts.',
  'refused.unavailable': 'Der Dienst ist im Moment nicht erreichbar. Versuchen Sie es gleich noch einmal.',
  'refused.internal': 'Bei uns ist etwas schiefgegangen.',
};
