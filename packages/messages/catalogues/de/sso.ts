export const ssoFailure = {
  sso_failed: 'Single Sign-on hat nicht geklappt',
  'sso_failed.ask': 'Passiert das weiterhin, fragen Sie die IT Ihrer Organisation.',
  'sso_failed.refused': 'Die Anmeldung wurde abgebrochen, oder Ihre Organisation hat Ihnen keinen Zugang gegeben.',
  'sso_failed.address':
    'Dieses Konto hat keine bestätigte E-Mail-Adresse Ihrer Organisation. Nutzen Sie Ihr Arbeitskonto.',
  'sso_failed.proof': 'Sie müssen sich neu anmelden, mit demselben Konto, das Sie hier nutzen.',
  'sso_failed.privileged': 'Manager und Admins dieser Website müssen sich anders anmelden.',
  'sso_failed.account':
    'Ihre Organisation kennt Sie, aber Ihr Konto hier lässt sich zurzeit nicht anlegen oder nutzen.',
  'sso_failed.off': 'Dieses Single Sign-on ist abgeschaltet oder nicht eingerichtet.',
  'sso_failed.stale': 'Diese Anmeldung dauerte zu lange, wurde schon genutzt oder begann in einem anderen Browser.',
  'sso_failed.later': 'Die Anmeldung ist gerade nicht möglich. Warten Sie ein paar Minuten.',
  'sso_failed.connection':
    'Mit der Einrichtung Ihrer Organisation stimmt etwas nicht. Ihre Inhaber sehen die Ursache im Protokoll.',
};

export const sso = {
  'sso.locked':
    'Single Sign-on ist Pflicht, aber keine Verbindung ist aktiv. Nur ausgenommene Mitglieder haben Zugang.',
  'sso.expiring':
    'Holen Sie beim Identitätsanbieter ein neues Zertifikat und speichern Sie die Metadaten erneut. Ablauf des letzten:',
  'sso.domains': '1. Domain bestätigen',
  'sso.domains.lead':
    'Nur E-Mail-Adressen bestätigter Domains können sich anmelden. Lassen Sie jeden TXT-Eintrag stehen.',
  'sso.domain': 'Domain',
  'sso.domain.hint': 'Der Teil nach dem @, etwa example.com. Subdomains einzeln hinzufügen.',
  'sso.domain.add': 'Domain hinzufügen',
  'sso.domain.verified': 'Bestätigt',
  'sso.domain.pending': 'Nicht bestätigt',
  'sso.domain.lapsed': 'Verfallen',
  'sso.domain.pending.text': 'Veröffentlichen Sie diesen TXT-Eintrag im DNS der Domain und prüfen Sie ihn dann.',
  'sso.domain.lapsed.text':
    'Dieser TXT-Eintrag fehlt, daher kann sich niemand Neues anmelden. Veröffentlichen und prüfen Sie ihn erneut.',
  'sso.domain.check': 'Jetzt prüfen',
  'sso.domain.mark': 'Als bestätigt markieren',
  'sso.domain.remove': 'Domain entfernen',
  'sso.domain.remove.text':
    'Niemand bei <b>{domain}</b> kann dann Single Sign-on nutzen. Ist es Pflicht, sperrt sie das aus.',
  'sso.record.name': 'Name des Eintrags',
  'sso.record.value': 'Wert des Eintrags',
  'sso.connect': '2. Identitätsanbieter verbinden',
  'sso.connect.lead': 'Legen Sie dort mit diesen URLs eine App an. Tragen Sie dann hier deren Angaben ein.',
  'sso.protocol': 'Protokoll',
  'sso.url.redirect': 'Weiterleitungs-URI',
  'sso.url.entity': 'Unsere Entity-ID und Metadaten-URL',
  'sso.url.acs': 'ACS-URL',
  'sso.url.start': 'Start-URL für die Kachel der App',
  'sso.issuer': 'Aussteller (Issuer)',
  'sso.certificate': 'Fingerabdruck des Zertifikats',
  'sso.edit': 'Verbindung bearbeiten',
  'sso.client_id': 'Client-ID',
  'sso.client_secret': 'Client-Secret',
  'sso.client_secret.hint': 'Leer lassen, um das bisherige zu behalten.',
  'sso.metadata_url': 'Metadaten-URL',
  'sso.metadata_xml': 'Metadaten-XML',
  'sso.metadata_xml.hint': 'Geben Sie entweder die URL oder die ganze Datei an, bis 256 KB.',
  'sso.keep_certificates': 'Den bisherigen Zertifikaten weiter vertrauen',
  'sso.email_claim': 'E-Mail-Claim',
  'sso.email_claim.hint':
    'Nur wenn ein Test keine E-Mail-Adresse findet: der Claim oder das Attribut, das sie enthält.',
  'sso.replaces':
    'Ein anderer Aussteller oder ein anderes Protokoll ersetzt die Verbindung durch eine deaktivierte und beendet ihre Sitzungen.',
  'sso.locks_out':
    'Single Sign-on ist Pflicht. Das sperrt also alle aus, die nicht ausgenommen sind, womöglich auch Sie.',
  'sso.save': 'Verbindung speichern',
  'sso.unsaved': 'Speichern Sie zuerst eine Verbindung.',
  'sso.test': '3. Testen',
  'sso.test.lead': 'Sie gehen zum Identitätsanbieter und kommen zurück. Hier wird niemand angemeldet.',
  'sso.test.run': 'Test starten',
  'sso.test.none': 'Seit dem Speichern nicht getestet.',
  'sso.test.passed': 'Der Test war erfolgreich.',
  'sso.test.failed': 'Der Test ist fehlgeschlagen.',
  'sso.test.sent': 'Was der Identitätsanbieter gesendet hat',
  'sso.test.found': 'Der fehlerhafte Wert',
  'sso.test.subject': 'ID des Nutzers',
  'sso.activation': '4. Aktivieren',
  'sso.activation.lead': 'Es wird dann allen angeboten, die ihre Arbeitsadresse eingeben.',
  'sso.enable': 'Verbindung aktivieren',
  'sso.enable.text': 'Ihr Identitätsanbieter kann dann Konten Ihrer bestätigten Domains anmelden.',
  'sso.enable.untested': 'Sie hat noch keinen Test bestanden.',
  'sso.disable': 'Verbindung deaktivieren',
  'sso.disable.text': 'Alle, die sich darüber angemeldet haben, werden abgemeldet. Die Einstellungen bleiben.',
  'sso.remove': 'Verbindung entfernen',
  'sso.remove.text':
    'Alle, die sich darüber angemeldet haben, werden abgemeldet, und die Einstellungen werden gelöscht. Konten bleiben.',
  'sso.policy': '5. Zur Pflicht machen',
  'sso.policy.lead': 'Nehmen Sie zuerst in der Mitgliederliste Gäste und ein Notfallkonto aus.',
  'sso.required': 'Pflicht für alle nicht ausgenommenen Mitglieder',
  'sso.hours': 'Gültigkeit einer Anmeldung in Stunden',
  'sso.hours.hint': 'Ist es Pflicht, gehen Mitglieder danach erneut über Ihren Identitätsanbieter.',
  'sso.hours.invalid': 'Geben Sie eine ganze Zahl von 1 bis 720 ein.',
  'sso.auto_join': 'Wer Mitglied wird',
  'sso.auto_join.on': 'Alle, die sich darüber anmelden',
  'sso.auto_join.off': 'Nur Eingeladene',
  'sso.locked_out': 'Wer ausgesperrt würde',
  'sso.locked_out.lead': 'Die Verbindung kann diese Mitglieder nicht anmelden. Wählen Sie eines, um es auszunehmen.',
  'sso.locked_out.none': 'Niemand. Alle Mitglieder sind ausgenommen oder können Single Sign-on nutzen.',
  'sso.require': 'Single Sign-on zur Pflicht machen?',
  'sso.require.text':
    'Nicht ausgenommene Mitglieder verlieren sofort den Zugang, bis sie sich über die Verbindung anmelden. Das gilt auch für Sie.',
  'sso.problem.idp_refused':
    'Der Identitätsanbieter lehnte ab, oder der Nutzer brach ab. Weisen Sie ihn dort der App zu.',
  'sso.problem.unreachable':
    'Der Identitätsanbieter antwortete nicht. Prüfen Sie den Aussteller und ob er aus dem Internet erreichbar ist.',
  'sso.problem.secret':
    'Client-ID oder Secret ist falsch oder abgelaufen. Speichern Sie ein neues Secret: den Wert, nicht die ID.',
  'sso.problem.too_large': 'Die Antwort war zu groß. Lassen Sie weniger Attribute oder Gruppen senden.',
  'sso.problem.malformed':
    'Die Antwort war ungültig. Prüfen Sie Protokoll und Einstellungen der App beim Identitätsanbieter.',
  'sso.problem.unsigned': 'Die Antwort war nicht signiert. Lassen Sie die Assertion oder die Antwort signieren.',
  'sso.problem.certificate':
    'Die Signatur passt zu keinem bekannten Zertifikat oder Schlüssel. Speichern Sie die aktuellen Metadaten oder prüfen Sie den Aussteller.',
  'sso.problem.weak_algorithm':
    'Die Antwort nutzt ein schwaches Verfahren wie SHA-1. Wählen Sie beim Identitätsanbieter SHA-256.',
  'sso.problem.decryption':
    'Die verschlüsselte Assertion ließ sich nicht entschlüsseln oder prüfen. Tauschen Sie die aktuellen Metadaten in beide Richtungen aus, oder schalten Sie die Verschlüsselung ab, um die genaue Ursache zu sehen.',
  'sso.problem.issuer':
    'Die Antwort kam von einem anderen Aussteller. Speichern Sie Aussteller oder Metadaten der richtigen App.',
  'sso.problem.audience':
    'Die Antwort galt einer anderen Audience. Setzen Sie sie auf unsere Entity-ID oder prüfen Sie die Client-ID.',
  'sso.problem.recipient':
    'Die Antwort war an eine andere URL gerichtet. Setzen Sie Empfänger und Ziel auf unsere ACS-URL.',
  'sso.problem.clock':
    'Die Antwort war abgelaufen oder noch nicht gültig. Stellen Sie die Uhr des Identitätsanbieters richtig.',
  'sso.problem.no_email':
    'Es kam keine E-Mail-Adresse. Lassen Sie sie als „email“ senden oder nennen Sie ihren Claim in der Verbindung.',
  'sso.problem.email_unverified':
    'Der Identitätsanbieter führt die E-Mail-Adresse als unbestätigt. Bestätigen Sie sie dort.',
  'sso.problem.domain':
    'Die E-Mail-Adresse gehört zu keiner bestätigten Domain. Bestätigen Sie die Domain oder nutzen Sie ein anderes Konto.',
  'sso.problem.hosted_domain':
    'Das Google-Konto gehört zu keinem Workspace einer bestätigten Domain. Nutzen Sie ein Arbeitskonto oder bestätigen Sie die Domain.',
  'sso.problem.not_fresh':
    'Der Identitätsanbieter verlangte keine neue Anmeldung. Erlauben Sie dort die erzwungene Neuanmeldung.',
  'sso.problem.privileged':
    'Das Konto ist Manager oder Admin dieser Website. Nehmen Sie es aus, damit es sich anders anmelden kann.',
  'sso.problem.undo_pending':
    'Ein Konto hat diese Adresse vor weniger als einer Woche aufgegeben. Machen Sie das per Link aus der Mail rückgängig oder warten Sie.',
  'sso.problem.account_disabled': 'Das Konto ist deaktiviert. Bitten Sie einen Admin dieser Website, es zu aktivieren.',
  'sso.problem.signup_closed':
    'Diese Website legt für die Adresse kein Konto an. Bitten Sie einen ihrer Admins, den Nutzer einzuladen.',
  'sso.problem.not_linked':
    'Der Nutzer kam als jemand anderes zurück. Er muss beim Identitätsanbieter dasselbe Konto nutzen.',
  'sso.problem.limit_reached':
    'Das Konto hat zu viele verknüpfte Konten oder Organisationen. Der Nutzer muss etwas davon entfernen.',
  'sso.problem.not_offered':
    'Die Verbindung wurde deaktiviert oder entfernt. Prüfen Sie sie und versuchen Sie es erneut.',
  'sso.problem.stale':
    'Die Antwort kam zu spät oder gehörte zu einer anderen Anfrage. Versuchen Sie es erneut in einem Browser.',
  'sso.problem.throttled': 'Es gab zu viele Versuche. Warten Sie ein paar Minuten.',
  'sso.problem.unavailable': 'Bei uns ist etwas fehlgeschlagen. Versuchen Sie es später erneut.',
};
