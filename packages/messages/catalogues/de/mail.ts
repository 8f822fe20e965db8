export const mail = {
  terms: 'Nutzungsbedingungen',
  privacy: 'Datenschutz',
  support: 'Hilfe',
  or_open: 'Oder öffnen Sie',
  paste_code: 'Auf einem anderen Gerät? Fügen Sie diesen Code auf der Seite „Passwort vergessen“ ein:',
  subject: '{product}: {heading}',
  two_sentences: '{first} {second}',
  choose_password: 'Passwort wählen',
  choose_new_password: 'Neues Passwort wählen',
  reset_my_password: 'Mein Passwort zurücksetzen',
  if_unexpected: 'Wenn Sie das erwartet haben, ist nichts zu tun. Wenn nicht, setzen Sie jetzt Ihr Passwort zurück.',

  'link.day': 'Der Link funktioniert einmal und gilt {count, plural, one {# Tag} other {# Tage}}.',
  'link.hour': 'Der Link funktioniert einmal und gilt {count, plural, one {# Stunde} other {# Stunden}}.',
  'link.minute': 'Der Link funktioniert einmal und gilt {count, plural, one {# Minute} other {# Minuten}}.',
  'link.second': 'Der Link funktioniert einmal und gilt {count, plural, one {# Sekunde} other {# Sekunden}}.',
  'link.afterwards': 'Danach erhalten Sie über „Passwort vergessen“ auf der Anmeldeseite einen neuen.',

  'welcome.subject': 'Willkommen bei {product}: Bestätigen Sie Ihre E-Mail-Adresse',
  'welcome.heading': 'Willkommen bei {product}',
  'welcome.text': 'Bestätigen Sie, dass diese Adresse Ihnen gehört, dann ist Ihr Konto fertig.',
  'confirmation.subject': 'Bestätigen Sie Ihre E-Mail-Adresse für {product}',
  'confirmation.heading': 'Bestätigen Sie Ihre E-Mail-Adresse',
  'confirmation.text': 'Hier ist ein neuer Link, um die Adresse Ihres Kontos bei {product} zu bestätigen.',
  'confirmation.action': 'E-Mail-Adresse bestätigen',
  'confirmation.closing':
    'Wenn Sie dieses Konto nicht eröffnet haben, bestätigen Sie es nicht. Sie können diese E-Mail ignorieren.',
  'invitation.heading': 'Sie sind zu {product} eingeladen',
  'invitation.text': 'Ein Konto wartet auf Sie. Wählen Sie ein Passwort, um die Einladung anzunehmen.',
  'invitation.text.ways':
    'Ein Konto wartet auf Sie. Wählen Sie ein Passwort, um die Einladung anzunehmen, oder melden Sie sich mit {ways} an.',
  'invitation.either': '{first} oder {second}',
  'invitation.mailed_code': 'einem Code per E-Mail',
  'invitation.accept': 'Einladung annehmen',
  'taken.subject': 'Sie haben bereits ein Konto bei {product}',
  'taken.heading': 'Sie haben bereits ein Konto',
  'taken.sign_up':
    'Jemand wollte sich mit dieser Adresse registrieren, aber sie hat bereits ein Konto. Es wurde nichts geändert.',
  'taken.unconfirmed':
    'Jemand wollte sich mit dieser Adresse registrieren. Sie hat bereits ein Konto, das nie bestätigt wurde und sein erstes Passwort behält. Um das Konto zu nutzen, setzen Sie das Passwort zurück.',
  'taken.move':
    'Jemand wollte ein anderes Konto auf diese Adresse umstellen, aber sie hat bereits ein Konto. Es wurde nichts geändert.',
  'taken.action': 'Anmelden',
  'taken.closing': 'Wenn Sie das Passwort nicht kennen, setzen Sie es hier zurück: {url}',

  'reset.subject': 'Setzen Sie Ihr Passwort für {product} zurück',
  'reset.heading': 'Setzen Sie Ihr Passwort zurück',
  'reset.text': 'Jemand möchte das Passwort Ihres Kontos bei {product} zurücksetzen.',
  'reset.ends': 'Ein neues Passwort meldet Sie auf allen Geräten ab und beendet Ihre API-Schlüssel.',
  'reset.ends_passkeys':
    'Ein neues Passwort meldet Sie auf allen Geräten ab, beendet Ihre API-Schlüssel und entfernt Ihre Passkeys.',
  'reset.unlinks': 'Es trennt auch die Konten anderer Anbieter, mit denen Sie sich anmelden.',
  'reset.closing': 'Wenn Sie das nicht waren, ignorieren Sie diese E-Mail: Ihr Passwort bleibt, wie es ist.',
  'password_changed.heading': 'Ihr Passwort wurde geändert',
  'password_changed.text': 'Ihre anderen Geräte wurden abgemeldet.',
  'password_reset.text':
    'Ihr Passwort wurde über einen Link an diese Adresse festgelegt. Alle Geräte wurden abgemeldet und Ihre API-Schlüssel beendet.',
  'password_reset.passkeys':
    'Auch Ihre Passkeys wurden entfernt: Sie können sie auf Ihrer Kontoseite wieder hinzufügen.',
  'password_reset.identities':
    'Auch Ihre verknüpften Konten und etwaige Passkeys wurden entfernt: Sie können sie auf Ihrer Kontoseite wieder hinzufügen.',
  'restored.heading': 'Ihr Konto hat wieder diese Adresse',
  'restored.text': 'Etwaige Passkeys und verknüpfte Konten wurden entfernt.',
  'restored.totp': 'Die Authenticator-App wurde ausgeschaltet, da jemand anderes sie eingerichtet haben könnte.',
  'restored.totp_stays':
    'Die Authenticator-App ist weiterhin eingeschaltet. Wenn es nicht Ihre ist, bitten Sie den Betreiber von {product}, sie zu entfernen.',

  'new_address.subject': 'Bestätigen Sie Ihre neue E-Mail-Adresse für {product}',
  'new_address.heading': 'Bestätigen Sie Ihre neue Adresse',
  'new_address.text':
    'Sie möchten diese Adresse für Ihr Konto bei {product} verwenden. Bis Sie bestätigen, gilt die alte.',
  'new_address.action': 'Neue Adresse bestätigen',
  'new_address.closing': 'Wenn Sie das nicht angefordert haben, können Sie diese E-Mail ignorieren.',
  'moving.heading': 'Ihre E-Mail-Adresse soll geändert werden',
  'moving.text':
    'Jemand, der in Ihrem Namen angemeldet ist, möchte Ihr Konto auf {address} umstellen. Diese Adresse gilt, bis die neue bestätigt ist.',
  'moving.closing':
    'Nach der Umstellung kommt beim Zurücksetzen hier nichts mehr an. Sie erhalten dann eine E-Mail mit einem Link, der die Umstellung rückgängig macht.',
  'moved.heading': 'Ihre E-Mail-Adresse wurde geändert',
  'moved.text': 'Ihr Konto bei {product} wurde auf {address} umgestellt. Wenn Sie das waren, ist nichts zu tun.',
  'moved.if_not':
    'Wenn nicht, hat sich jemand anderes Zugang verschafft. Holen Sie es zurück: Der Link stellt diese Adresse wieder her, lässt Sie ein neues Passwort wählen und meldet alle ab.',
  'moved.action': 'Änderung rückgängig machen',
  'moved.closing':
    'Geben Sie ihn nicht weiter: Er funktioniert auch, wenn Passwort oder Adresse erneut geändert wurden.',
  'farewell.heading': 'Ihr Konto verwendet diese Adresse nicht mehr',
  'farewell.by_admin': 'Ein Admin hat das Konto auf eine andere Adresse umgestellt. Alle Geräte wurden abgemeldet.',
  'farewell.undone':
    'Die Adressänderung wurde von der früheren Adresse aus rückgängig gemacht, und ein neues Passwort wurde festgelegt.',
  'farewell.changed_back': 'Das Konto wurde auf eine E-Mail-Adresse zurückgestellt, die es in der letzten Woche hatte.',
  'farewell.if_unexpected':
    'Wenn Sie das erwartet haben, ist nichts zu tun. Wenn nicht, wenden Sie sich an die Betreiber von {product}.',
  'farewell.action': '{product} öffnen',
  'deleted.heading': 'Ihr Konto wurde gelöscht',
  'deleted.text': 'Jemand, der als Sie angemeldet war, hat Ihr Konto gelöscht. Das lässt sich nicht rückgängig machen.',
  'address_set.subject': 'Wählen Sie ein Passwort für Ihr Konto bei {product}',
  'address_set.heading': 'Ihr Konto hat eine neue Adresse',
  'address_set.text':
    'Ein Admin hat Ihr Konto bei {product} auf diese Adresse umgestellt. Passwort, Passkeys, verknüpfte Konten und API-Schlüssel wurden entfernt und alle Geräte abgemeldet.',

  'totp_enabled.heading': 'Die Anmeldung in zwei Schritten ist eingeschaltet',
  'totp_enabled.text':
    'Zu jeder Anmeldung ohne Passkey brauchen Sie jetzt auch einen Code aus Ihrer Authenticator-App. Bewahren Sie Ihre Wiederherstellungscodes sicher auf.',
  'totp_disabled.heading': 'Die Anmeldung in zwei Schritten ist ausgeschaltet',
  'totp_disabled.text':
    'Ihre Authenticator-App und Ihre Wiederherstellungscodes wurden entfernt. Bei der Anmeldung wird nicht mehr nach diesen Codes gefragt.',
  'codes_replaced.heading': 'Ihre Wiederherstellungscodes wurden ersetzt',
  'codes_replaced.text': 'Die alten funktionieren nicht mehr.',
  'code_used.heading': 'Ein Wiederherstellungscode wurde verwendet',
  'code_used.text': 'Er funktioniert kein zweites Mal. Auf Ihrer Kontoseite können Sie neue erstellen.',
  'codes_guessed.heading': 'Jemand versucht vielleicht, in Ihr Konto zu gelangen',
  'codes_guessed.text':
    'Jemand ist an Ihrem Passwort oder einem anderen Ihrer Anmeldewege vorbeigekommen und hat dann zu viele falsche Codes eingegeben. Die Person wurde gestoppt und muss nach jeder weiteren Runde länger warten.',
  'codes_guessed.if_you':
    'Wenn Sie das waren, prüfen Sie die Uhr des Geräts mit Ihrer Authenticator-App, oder verwenden Sie in einer Viertelstunde einen Wiederherstellungscode.',
  'codes_guessed.if_not':
    'Wenn nicht, setzen Sie jetzt Ihr Passwort zurück. Das sperrt die Person aus, und Sie kommen ohne Wartezeit hinein.',
  'passkey_added.heading': 'Ein Passkey wurde hinzugefügt',
  'passkey_added.text': 'Damit kann man sich ohne Ihr Passwort bei Ihrem Konto anmelden.',
  'passkey_renamed.heading': 'Ein Passkey wurde umbenannt',
  'passkey_renamed.text': 'Er funktioniert wie bisher.',
  'passkey_removed.heading': 'Ein Passkey wurde entfernt',
  'passkey_removed.text': 'Damit kann man sich nicht mehr bei Ihrem Konto anmelden.',
  'key_created.heading': 'Ein API-Schlüssel wurde erstellt',
  'key_created.text':
    'Er hat auch nach dem Abmelden Zugriff auf Ihr Konto. Sie können ihn auf Ihrer Kontoseite widerrufen.',
  'app_connected.heading': 'Eine App oder ein Gerät wurde mit Ihrem Konto verbunden',
  'app_connected.text':
    'Der Zugriff bleibt auch nach dem Abmelden bestehen. Sie können die Verbindung auf Ihrer Kontoseite trennen.',
  'factors_removed.heading': 'Ihre zweiten Faktoren wurden entfernt',
  'factors_removed.text':
    'Ein Admin hat Ihre Authenticator-App und Ihre Passkeys entfernt. Alle Geräte wurden abgemeldet und Ihre API-Schlüssel beendet. Melden Sie sich an, um sie neu einzurichten.',

  'code.subject.sign_in': 'Ihr Code für die Anmeldung bei {product}',
  'code.subject.sign_up': 'Ihr Code, um Ihr Konto bei {product} zu eröffnen',
  'code.subject.provider': 'Ihr Code, um {provider} mit {product} zu verwenden',
  'code.heading': 'Ihr Code',
  'code.heading.provider': 'Weiter mit {provider}',
  'code.provider':
    'Jemand kam von {provider} und hat diese Adresse angegeben. Mit dem Code kann sich dessen Konto bei {provider} künftig als Sie anmelden.',
  'code.unconfirmed':
    'Diese Adresse wurde nie bestätigt. Falls Sie nicht bereits in dem Konto angemeldet sind, werden das dafür gewählte Passwort und alle verknüpften Konten entfernt.',
  'code.enter.sign_in': 'Geben Sie diesen Code ein, um sich bei {product} anzumelden:',
  'code.enter.sign_up': 'Geben Sie diesen Code ein, um Ihr Konto bei {product} zu eröffnen:',
  'code.action': 'Weiter',
  'code.closing':
    'Er funktioniert einmal und gilt zehn Minuten, der Link nur in dem Browser, der ihn angefordert hat. Geben Sie ihn niemandem. Wenn Sie nichts angefordert haben, ignorieren Sie diese E-Mail.',
  'claimed.heading': 'Ihr Konto hat sein Passwort nicht mehr',
  'claimed.text':
    'Sie haben gezeigt, dass diese Adresse Ihnen gehört. Das Konto wurde eröffnet, bevor das jemand getan hatte. Daher wurden sein Passwort und andere Anmeldewege entfernt und seine Geräte abgemeldet. Auf Ihrer Kontoseite können Sie ein Passwort festlegen.',
  'linked.heading': '{provider} wurde mit Ihrem Konto verknüpft',
  'linked.text': 'Ein Konto bei {provider} kann sich jetzt bei Ihrem anmelden. Ihre Kontoseite zeigt, welches.',
  'unlinked.heading': '{provider} wurde von Ihrem Konto getrennt',
  'unlinked.text': 'Dieses Konto bei {provider} kann sich nicht mehr bei Ihrem anmelden.',

  'new_admin.heading': 'Es gibt einen neuen Admin',
  'new_admin.text': '{address} ist jetzt Admin von {product} und kann jedes Konto ändern.',
  'new_admin.if_unexpected':
    'Wenn das niemand erwartet hat, deaktivieren Sie das Konto jetzt. Seine Ereignisse zeigen, wer es war, und gegebenenfalls mit welchem API-Schlüssel. Zeigen sie nichts, geschah es auf der Kommandozeile oder in der Datenbank.',
  'new_admin.action': 'Konto ansehen',
  'admin_access.app': 'Eine App wurde registriert oder geändert',
  'admin_access.webhook': 'Ein Webhook wurde hinzugefügt oder geändert',
  'admin_access.text':
    'Das hat der Admin {address} getan. Darüber können Nutzerdaten abfließen, auch wenn der API-Schlüssel oder die Sitzung dieses Admins widerrufen wird. Wenn das niemand erwartet hat, entfernen Sie den Eintrag jetzt.',
  'admin_access.action': 'Im Dashboard ansehen',
  'webhook_off.heading': 'Ein Webhook wurde ausgeschaltet',
  'webhook_off.text':
    'Der Empfänger auf {host} hat seit drei Tagen keine Zustellung angenommen oder geantwortet, dass es ihn nicht mehr gibt.',
  'webhook_off.mend':
    'Beheben Sie das und schalten Sie den Webhook wieder ein. Er erhält dann, was er in den letzten sieben Tagen verpasst hat.',
  'webhook_off.action': 'Webhook ansehen',
  'org_invitation.heading': 'Sie sind in eine Organisation eingeladen',
  'org_invitation.text':
    '{sender} lädt Sie ein, einer Organisation bei {product} beizutreten. Ihre Mitglieder haben sie „{org}“ genannt.',
  'org_invitation.action': 'Einladung ansehen',
  'org_invitation.closing': 'Wenn Sie den Absender nicht kennen, ignorieren Sie diese E-Mail.',
  'member_removed.heading': 'Sie wurden aus einer Organisation entfernt',
  'member_removed.text':
    'Sie sind nicht mehr Mitglied der Organisation mit dem Namen „{org}“. Ihr Konto und Ihre anderen Organisationen sind nicht betroffen.',
  'owners.heading': 'Single Sign-on für {org}',
  'owners.domain_added':
    'Die Domain {domain} wurde zu Ihrer Organisation hinzugefügt. Falls Sie das nicht erwartet haben, prüfen Sie, wer ihre Inhaber sind.',
  'owners.domain_verified':
    'Die Domain {domain} wurde bestätigt. Der Identitätsanbieter Ihrer Organisation kann jetzt Konten dieser Domain anmelden.',
  'owners.domain_lapsed':
    'Der DNS-Eintrag, der {domain} bestätigt hat, fehlt. Bis Sie ihn wieder veröffentlichen, kann niemand Neues Single Sign-on nutzen, und eine andere Organisation kann die Domain bestätigen.',
  'owners.domain_removed':
    'Die Domain {domain} wurde aus Ihrer Organisation entfernt. Konten dieser Domain können Single Sign-on nicht mehr nutzen.',
  'owners.sso_changed':
    'Die Single-Sign-on-Verbindung Ihrer Organisation wurde geändert. Falls Sie das nicht erwartet haben, deaktivieren Sie sie und lesen Sie das Protokoll.',
  'owners.certificate_expires':
    'Das Signaturzertifikat Ihres Identitätsanbieters gilt bis {date}. Erstellen Sie dort ein neues und speichern Sie dessen Metadaten hier, bevor es verwendet wird.',
  'owners.action': 'Einstellungen ansehen',
};
