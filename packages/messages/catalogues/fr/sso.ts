export const ssoFailure = {
  sso_failed: 'L’authentification unique a échoué',
  'sso_failed.ask': 'Si cela persiste, contactez le service informatique de votre organisation.',
  'sso_failed.refused': 'La connexion a été annulée, ou votre organisation ne vous a pas donné accès.',
  'sso_failed.address':
    'Ce compte n’a pas d’adresse e-mail vérifiée de votre organisation. Utilisez votre compte professionnel.',
  'sso_failed.proof': 'Vous devez vous reconnecter avec le compte que vous utilisez ici.',
  'sso_failed.privileged': 'Les gestionnaires et admins de ce site doivent se connecter autrement.',
  'sso_failed.account':
    'Votre organisation vous reconnaît, mais votre compte ici ne peut être créé ou utilisé pour le moment.',
  'sso_failed.off': 'Cette authentification unique est désactivée ou n’est pas configurée.',
  'sso_failed.stale': 'Cette connexion a trop duré, a déjà servi ou a commencé dans un autre navigateur.',
  'sso_failed.later': 'La connexion est impossible pour l’instant. Patientez quelques minutes.',
  'sso_failed.connection':
    'La configuration de votre organisation pose problème. Ses propriétaires en voient la cause dans son journal.',
};

export const sso = {
  'sso.locked':
    'L’authentification unique est exigée, mais aucune connexion n’est active. Seuls les membres dispensés ont accès.',
  'sso.expiring':
    'Obtenez un nouveau certificat du fournisseur d’identité et réenregistrez ses métadonnées. Expiration du dernier :',
  'sso.domains': '1. Vérifier un domaine',
  'sso.domains.lead':
    'Seules les adresses des domaines vérifiés peuvent se connecter. Conservez chaque enregistrement TXT.',
  'sso.domain': 'Domaine',
  'sso.domain.hint': 'La partie après le @, comme example.com. Ajoutez chaque sous-domaine à part.',
  'sso.domain.add': 'Ajouter le domaine',
  'sso.domain.verified': 'Vérifié',
  'sso.domain.pending': 'Non vérifié',
  'sso.domain.lapsed': 'Caduc',
  'sso.domain.pending.text': 'Publiez cet enregistrement TXT dans le DNS du domaine, puis vérifiez-le.',
  'sso.domain.lapsed.text':
    'Cet enregistrement TXT a disparu : aucun nouvel utilisateur ne peut se connecter. Republiez-le, puis vérifiez-le.',
  'sso.domain.check': 'Vérifier maintenant',
  'sso.domain.mark': 'Marquer comme vérifié',
  'sso.domain.remove': 'Retirer le domaine',
  'sso.domain.remove.text':
    'Personne chez <b>{domain}</b> ne pourra utiliser l’authentification unique. Si elle est exigée, ils seront bloqués.',
  'sso.record.name': 'Nom de l’enregistrement',
  'sso.record.value': 'Valeur de l’enregistrement',
  'sso.connect': '2. Relier votre fournisseur d’identité',
  'sso.connect.lead': 'Créez-y une application avec ces URL. Saisissez ensuite ici ce qu’il vous donne.',
  'sso.protocol': 'Protocole',
  'sso.url.redirect': 'URI de redirection',
  'sso.url.entity': 'Notre ID d’entité et URL de métadonnées',
  'sso.url.acs': 'URL ACS',
  'sso.url.start': 'URL de départ, pour la vignette de l’application',
  'sso.issuer': 'Émetteur (issuer)',
  'sso.certificate': 'Empreinte du certificat',
  'sso.edit': 'Modifier la connexion',
  'sso.client_id': 'ID client',
  'sso.client_secret': 'Secret client',
  'sso.client_secret.hint': 'Laissez vide pour garder l’actuel.',
  'sso.metadata_url': 'URL des métadonnées',
  'sso.metadata_xml': 'XML des métadonnées',
  'sso.metadata_xml.hint': 'Donnez soit l’URL, soit le fichier entier, jusqu’à 256 Ko.',
  'sso.keep_certificates': 'Continuer à accepter les certificats actuels',
  'sso.email_claim': 'Attribut de l’e-mail',
  'sso.email_claim.hint': 'Seulement si le test ne trouve pas d’adresse e-mail : l’attribut qui la contient.',
  'sso.replaces':
    'Un autre émetteur ou protocole remplace la connexion par une connexion désactivée et ferme ses sessions.',
  'sso.locks_out':
    'L’authentification unique étant exigée, cela bloque tous ceux qui ne sont pas dispensés, peut-être vous aussi.',
  'sso.save': 'Enregistrer la connexion',
  'sso.unsaved': 'Enregistrez d’abord une connexion.',
  'sso.test': '3. Tester',
  'sso.test.lead': 'Vous passez chez votre fournisseur d’identité et revenez. Personne n’est connecté ici.',
  'sso.test.run': 'Lancer un test',
  'sso.test.none': 'Non testée depuis son enregistrement.',
  'sso.test.passed': 'Le test a réussi.',
  'sso.test.failed': 'Le test a échoué.',
  'sso.test.sent': 'Ce que le fournisseur d’identité a envoyé',
  'sso.test.found': 'La valeur en cause',
  'sso.test.subject': 'ID de l’utilisateur',
  'sso.activation': '4. Activer',
  'sso.activation.lead': 'Elle est alors proposée à ceux qui saisissent leur adresse professionnelle.',
  'sso.enable': 'Activer la connexion',
  'sso.enable.text': 'Votre fournisseur d’identité pourra connecter les comptes de vos domaines vérifiés.',
  'sso.enable.untested': 'Elle n’a pas encore réussi de test.',
  'sso.disable': 'Désactiver la connexion',
  'sso.disable.text': 'Tous ceux qui l’ont utilisée sont déconnectés. Ses réglages restent.',
  'sso.remove': 'Supprimer la connexion',
  'sso.remove.text':
    'Tous ceux qui l’ont utilisée sont déconnectés, et ses réglages sont effacés. Les comptes restent.',
  'sso.policy': '5. Exiger',
  'sso.policy.lead': 'Dispensez d’abord les invités et un compte de secours, dans la liste des membres.',
  'sso.required': 'Exigée de tout membre non dispensé',
  'sso.hours': 'Durée d’une connexion, en heures',
  'sso.hours.hint': 'Si elle est exigée, les membres repassent ensuite par votre fournisseur d’identité.',
  'sso.hours.invalid': 'Saisissez un entier de 1 à 720.',
  'sso.auto_join': 'Qui devient membre',
  'sso.auto_join.on': 'Tous ceux qui l’utilisent',
  'sso.auto_join.off': 'Seulement les personnes invitées',
  'sso.locked_out': 'Qui serait bloqué',
  'sso.locked_out.lead': 'La connexion ne peut pas authentifier ces membres. Choisissez-en un pour le dispenser.',
  'sso.locked_out.none': 'Personne. Chaque membre est dispensé ou peut utiliser l’authentification unique.',
  'sso.require': 'Exiger l’authentification unique ?',
  'sso.require.text':
    'Les membres non dispensés perdent aussitôt l’accès, jusqu’à ce qu’ils passent par la connexion. Vous aussi.',
  'sso.problem.idp_refused':
    'Le fournisseur a refusé, ou l’utilisateur a annulé. Attribuez-lui l’application chez le fournisseur.',
  'sso.problem.unreachable':
    'Le fournisseur n’a pas répondu. Vérifiez l’émetteur et qu’il est joignable depuis Internet.',
  'sso.problem.secret':
    'L’ID ou le secret client est faux ou expiré. Enregistrez un nouveau secret : sa valeur, pas son ID.',
  'sso.problem.too_large': 'La réponse était trop grande. Envoyez moins d’attributs ou de groupes.',
  'sso.problem.malformed':
    'La réponse était invalide. Vérifiez le protocole et les réglages de l’application chez le fournisseur.',
  'sso.problem.unsigned': 'La réponse n’était pas signée. Faites signer l’assertion ou la réponse.',
  'sso.problem.certificate':
    'La signature ne correspond à aucun certificat ou clé connus. Enregistrez les métadonnées actuelles ou vérifiez l’émetteur.',
  'sso.problem.weak_algorithm':
    'La réponse utilise un algorithme faible, comme SHA-1. Choisissez SHA-256 chez le fournisseur.',
  'sso.problem.decryption':
    'L’assertion chiffrée n’a pas pu être déchiffrée ou vérifiée. Échangez les métadonnées actuelles dans les deux sens, ou désactivez le chiffrement pour voir la cause exacte.',
  'sso.problem.issuer':
    'La réponse vient d’un autre émetteur. Enregistrez l’émetteur ou les métadonnées de la bonne application.',
  'sso.problem.audience':
    'La réponse visait une autre audience. Indiquez notre ID d’entité comme audience, ou vérifiez l’ID client.',
  'sso.problem.recipient': 'La réponse visait une autre URL. Indiquez notre URL ACS comme destinataire et destination.',
  'sso.problem.clock': 'La réponse était expirée ou pas encore valide. Corrigez l’horloge du fournisseur.',
  'sso.problem.no_email':
    'Aucune adresse e-mail n’a été envoyée. Envoyez-la comme « email », ou nommez son attribut dans la connexion.',
  'sso.problem.email_unverified': 'Le fournisseur indique que l’adresse n’est pas vérifiée. Vérifiez-la chez lui.',
  'sso.problem.domain': 'L’adresse n’est pas d’un domaine vérifié. Vérifiez son domaine ou utilisez un autre compte.',
  'sso.problem.hosted_domain':
    'Le compte Google n’est pas d’un Workspace au domaine vérifié. Utilisez un compte professionnel ou vérifiez ce domaine.',
  'sso.problem.not_fresh': 'Le fournisseur n’a pas redemandé de connexion. Autorisez-y la réauthentification forcée.',
  'sso.problem.privileged':
    'Le compte est gestionnaire ou admin de ce site. Dispensez-le pour qu’il se connecte autrement.',
  'sso.problem.undo_pending':
    'Un compte a quitté cette adresse il y a moins d’une semaine. Annulez avec le lien reçu, ou attendez.',
  'sso.problem.account_disabled': 'Le compte est désactivé. Demandez à un admin du site de l’activer.',
  'sso.problem.signup_closed':
    'Ce site ne crée pas de compte pour cette adresse. Demandez à un admin du site d’inviter l’utilisateur.',
  'sso.problem.not_linked':
    'L’utilisateur est revenu sous une autre identité. Il doit utiliser le même compte chez le fournisseur.',
  'sso.problem.limit_reached': 'Le compte a trop de comptes liés ou d’organisations. L’utilisateur doit en retirer.',
  'sso.problem.not_offered': 'La connexion a été désactivée ou supprimée. Vérifiez-la et réessayez.',
  'sso.problem.stale': 'La réponse était tardive ou liée à une autre demande. Réessayez dans un seul navigateur.',
  'sso.problem.throttled': 'Il y a eu trop de tentatives. Patientez quelques minutes.',
  'sso.problem.unavailable': 'Une erreur est survenue chez nous. Réessayez plus tard.',
};
