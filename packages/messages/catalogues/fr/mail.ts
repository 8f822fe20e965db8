export const mail = {
  terms: 'Conditions d’utilisation',
  privacy: 'Confidentialité',
  support: 'Assistance',
  or_open: 'Ou ouvrez',
  paste_code: 'Sur un autre appareil ? Collez ce code sur la page « Mot de passe oublié » :',
  subject: '{product} : {heading}',
  two_sentences: '{first} {second}',
  choose_password: 'Choisir un mot de passe',
  choose_new_password: 'Choisir un nouveau mot de passe',
  reset_my_password: 'Réinitialiser mon mot de passe',
  if_unexpected: 'Si vous vous y attendiez, il n’y a rien à faire. Sinon, réinitialisez votre mot de passe maintenant.',

  'link.day': 'Le lien fonctionne une fois, pendant {count, plural, one {# jour} other {# jours}}.',
  'link.hour': 'Le lien fonctionne une fois, pendant {count, plural, one {# heure} other {# heures}}.',
  'link.minute': 'Le lien fonctionne une fois, pendant {count, plural, one {# minute} other {# minutes}}.',
  'link.second': 'Le lien fonctionne une fois, pendant {count, plural, one {# seconde} other {# secondes}}.',
  'link.afterwards': 'Ensuite, « Mot de passe oublié » sur la page de connexion vous en envoie un nouveau.',

  'welcome.subject': 'Bienvenue sur {product} : confirmez votre adresse e-mail',
  'welcome.heading': 'Bienvenue sur {product}',
  'welcome.text': 'Confirmez que cette adresse est la vôtre, et votre compte sera prêt.',
  'confirmation.subject': 'Confirmez votre adresse e-mail pour {product}',
  'confirmation.heading': 'Confirmez votre adresse e-mail',
  'confirmation.text': 'Voici un nouveau lien pour confirmer l’adresse de votre compte {product}.',
  'confirmation.action': 'Confirmer l’adresse e-mail',
  'confirmation.closing': 'Si vous n’avez pas ouvert ce compte, ne le confirmez pas. Vous pouvez ignorer cet e-mail.',
  'invitation.heading': 'Vous avez une invitation pour {product}',
  'invitation.text': 'Un compte vous attend. Choisissez un mot de passe pour accepter l’invitation.',
  'invitation.text.ways':
    'Un compte vous attend. Choisissez un mot de passe pour accepter l’invitation, ou connectez-vous avec {ways}.',
  'invitation.either': '{first} ou {second}',
  'invitation.mailed_code': 'un code reçu par e-mail',
  'invitation.accept': 'Accepter l’invitation',
  'taken.subject': 'Vous avez déjà un compte {product}',
  'taken.heading': 'Vous avez déjà un compte',
  'taken.sign_up':
    'Quelqu’un a tenté de s’inscrire avec cette adresse, mais elle a déjà un compte. Rien n’a été modifié.',
  'taken.unconfirmed':
    'Quelqu’un a tenté de s’inscrire avec cette adresse. Elle a déjà un compte, jamais confirmé, qui garde son premier mot de passe. Pour utiliser ce compte, réinitialisez son mot de passe.',
  'taken.move':
    'Quelqu’un a tenté de transférer un autre compte vers cette adresse, mais elle a déjà un compte. Rien n’a été modifié.',
  'taken.action': 'Se connecter',
  'taken.closing': 'Si vous ne connaissez pas le mot de passe, réinitialisez-le sur {url}',

  'reset.subject': 'Réinitialisez votre mot de passe {product}',
  'reset.heading': 'Réinitialisez votre mot de passe',
  'reset.text': 'Quelqu’un a demandé à réinitialiser le mot de passe de votre compte {product}.',
  'reset.ends': 'Un nouveau mot de passe vous déconnecte de tous les appareils et révoque vos clés d’API.',
  'reset.ends_passkeys':
    'Un nouveau mot de passe vous déconnecte de tous les appareils, révoque vos clés d’API et supprime vos clés d’accès.',
  'reset.unlinks': 'Il dissocie aussi les comptes externes avec lesquels vous vous connectez.',
  'reset.closing': 'Si ce n’était pas vous, ignorez cet e-mail : votre mot de passe reste inchangé.',
  'password_changed.heading': 'Votre mot de passe a été modifié',
  'password_changed.text': 'Vos autres appareils ont été déconnectés.',
  'password_reset.text':
    'Votre mot de passe a été défini avec un lien envoyé à cette adresse. Tous les appareils ont été déconnectés et vos clés d’API révoquées.',
  'password_reset.passkeys':
    'Vos clés d’accès ont aussi été supprimées : vous pouvez les rajouter sur la page de votre compte.',
  'password_reset.identities':
    'Vos comptes associés et vos éventuelles clés d’accès ont aussi été supprimés : vous pouvez les rajouter sur la page de votre compte.',
  'restored.heading': 'Votre compte a de nouveau cette adresse',
  'restored.text': 'Les éventuels comptes associés et clés d’accès ont été supprimés.',
  'restored.totp': 'L’application d’authentification a été désactivée, car quelqu’un d’autre a pu la configurer.',
  'restored.totp_stays':
    'L’application d’authentification est toujours activée. Si ce n’est pas la vôtre, demandez aux responsables de {product} de la retirer.',

  'new_address.subject': 'Confirmez votre nouvelle adresse e-mail pour {product}',
  'new_address.heading': 'Confirmez votre nouvelle adresse',
  'new_address.text':
    'Vous avez demandé à utiliser cette adresse pour votre compte {product}. L’ancienne reste valable jusqu’à votre confirmation.',
  'new_address.action': 'Confirmer la nouvelle adresse',
  'new_address.closing': 'Si vous ne l’avez pas demandé, vous pouvez ignorer cet e-mail.',
  'moving.heading': 'Votre adresse e-mail va changer',
  'moving.text':
    'Quelqu’un qui est connecté en votre nom a demandé à transférer votre compte vers {address}. Cette adresse reste valable jusqu’à la confirmation de l’autre.',
  'moving.closing':
    'Une fois le compte transféré, une réinitialisation n’envoie plus rien ici. Vous recevrez alors un e-mail avec un lien pour annuler le transfert.',
  'moved.heading': 'Votre adresse e-mail a été modifiée',
  'moved.text': 'Votre compte {product} a été transféré vers {address}. Si c’était vous, il n’y a rien à faire.',
  'moved.if_not':
    'Sinon, quelqu’un d’autre y est entré. Reprenez-le : le lien rétablit cette adresse, vous permet de choisir un nouveau mot de passe et déconnecte tout le monde.',
  'moved.action': 'Annuler la modification',
  'moved.closing': 'Gardez-le pour vous : il fonctionne même si le mot de passe ou l’adresse change à nouveau.',
  'farewell.heading': 'Votre compte n’utilise plus cette adresse',
  'farewell.by_admin':
    'Un administrateur a transféré le compte vers une autre adresse. Tous les appareils ont été déconnectés.',
  'farewell.undone':
    'Le changement d’adresse a été annulé depuis l’ancienne adresse, et un nouveau mot de passe a été défini.',
  'farewell.changed_back': 'Le compte est revenu à une adresse e-mail qu’il avait au cours de la dernière semaine.',
  'farewell.if_unexpected':
    'Si vous vous y attendiez, il n’y a rien à faire. Sinon, prévenez les responsables de {product}.',
  'farewell.action': 'Ouvrir {product}',
  'deleted.heading': 'Votre compte a été supprimé',
  'deleted.text': 'Une personne connectée sous votre identité a supprimé votre compte. Cette action est irréversible.',
  'address_set.subject': 'Choisissez un mot de passe pour votre compte {product}',
  'address_set.heading': 'Votre compte a une nouvelle adresse',
  'address_set.text':
    'Un administrateur a transféré votre compte {product} vers cette adresse. Son mot de passe, ses clés d’accès, ses comptes associés et ses clés d’API ont été supprimés, et tous les appareils déconnectés.',

  'totp_enabled.heading': 'La connexion en deux étapes est activée',
  'totp_enabled.text':
    'Sauf avec une clé d’accès, la connexion demande désormais aussi un code de votre application d’authentification. Gardez vos codes de récupération en lieu sûr.',
  'totp_disabled.heading': 'La connexion en deux étapes est désactivée',
  'totp_disabled.text':
    'Votre application d’authentification et vos codes de récupération ont été supprimés. La connexion ne demande plus leurs codes.',
  'codes_replaced.heading': 'Vos codes de récupération ont été remplacés',
  'codes_replaced.text': 'Les anciens ne fonctionnent plus.',
  'code_used.heading': 'Un code de récupération a été utilisé',
  'code_used.text': 'Il ne fonctionnera plus. Vous pouvez en créer de nouveaux sur la page de votre compte.',
  'codes_guessed.heading': 'Quelqu’un essaie peut-être d’entrer dans votre compte',
  'codes_guessed.text':
    'Quelqu’un a passé l’étape du mot de passe ou d’un autre de vos moyens de connexion, puis a saisi trop de codes erronés. Cette personne a été bloquée, et chaque nouvelle série allonge son attente.',
  'codes_guessed.if_you':
    'Si c’était vous, vérifiez l’heure de l’appareil où se trouve votre application d’authentification, ou utilisez un code de récupération dans un quart d’heure.',
  'codes_guessed.if_not':
    'Sinon, réinitialisez votre mot de passe maintenant. Cela lui ferme la porte et vous laisse entrer sans attendre.',
  'passkey_added.heading': 'Une clé d’accès a été ajoutée',
  'passkey_added.text': 'Elle permet de se connecter à votre compte sans votre mot de passe.',
  'passkey_renamed.heading': 'Une clé d’accès a été renommée',
  'passkey_renamed.text': 'Elle fonctionne comme avant.',
  'passkey_removed.heading': 'Une clé d’accès a été supprimée',
  'passkey_removed.text': 'Elle ne permet plus de se connecter à votre compte.',
  'key_created.heading': 'Une clé d’API a été créée',
  'key_created.text':
    'Elle a accès à votre compte même après votre déconnexion. Vous pouvez la révoquer sur la page de votre compte.',
  'app_connected.heading': 'Une application ou un appareil a été connecté à votre compte',
  'app_connected.text':
    'Son accès subsiste après votre déconnexion. Vous pouvez le retirer sur la page de votre compte.',
  'factors_removed.heading': 'Vos seconds facteurs ont été supprimés',
  'factors_removed.text':
    'Un administrateur a supprimé votre application d’authentification et vos clés d’accès. Tous les appareils ont été déconnectés et vos clés d’API révoquées. Connectez-vous pour les reconfigurer.',

  'code.subject.sign_in': 'Votre code pour vous connecter à {product}',
  'code.subject.sign_up': 'Votre code pour ouvrir votre compte {product}',
  'code.subject.provider': 'Votre code pour utiliser {provider} avec {product}',
  'code.heading': 'Votre code',
  'code.heading.provider': 'Continuer avec {provider}',
  'code.provider':
    'Quelqu’un est arrivé de {provider} et a donné cette adresse. Le code permettra désormais à son compte {provider} de se connecter en votre nom.',
  'code.unconfirmed':
    'Cette adresse n’a jamais été confirmée. Sauf si une session est déjà ouverte sur ce compte dans votre navigateur, son mot de passe et ses comptes associés seront supprimés.',
  'code.enter.sign_in': 'Saisissez ce code pour vous connecter à {product} :',
  'code.enter.sign_up': 'Saisissez ce code pour ouvrir votre compte {product} :',
  'code.action': 'Continuer',
  'code.closing':
    'Il fonctionne une fois, pendant dix minutes, et le lien seulement dans le navigateur qui l’a demandé. Ne le donnez à personne. Si vous n’avez rien demandé, ignorez cet e-mail.',
  'claimed.heading': 'Votre compte n’a plus son mot de passe',
  'claimed.text':
    'Vous avez prouvé que cette adresse est la vôtre. Le compte avait été ouvert avant que quiconque l’ait fait : son mot de passe et ses autres moyens de connexion ont donc été supprimés, et ses appareils déconnectés. Vous pouvez définir un mot de passe sur la page de votre compte.',
  'linked.heading': '{provider} a été associé à votre compte',
  'linked.text': 'Un compte {provider} peut désormais se connecter au vôtre. La page de votre compte indique lequel.',
  'unlinked.heading': '{provider} a été dissocié de votre compte',
  'unlinked.text': 'Ce compte {provider} ne peut plus se connecter au vôtre.',

  'new_admin.heading': 'Il y a un nouvel administrateur',
  'new_admin.text': '{address} administre désormais {product} et peut modifier tous les comptes.',
  'new_admin.if_unexpected':
    'Si personne ne s’y attendait, désactivez le compte maintenant. Ses événements indiquent qui l’a fait, et avec quelle clé d’API le cas échéant. S’ils n’indiquent rien, cela a été fait en ligne de commande ou dans la base de données.',
  'new_admin.action': 'Voir le compte',
  'admin_access.app': 'Une application a été enregistrée ou modifiée',
  'admin_access.webhook': 'Un webhook a été ajouté ou modifié',
  'admin_access.text':
    'L’administrateur {address} en est l’auteur. Cet élément peut recevoir des données d’utilisateurs et reste actif si la clé d’API ou la session de cet administrateur est révoquée. Si personne ne s’y attendait, supprimez-le maintenant.',
  'admin_access.action': 'Voir dans le tableau de bord',
  'webhook_off.heading': 'Un webhook a été désactivé',
  'webhook_off.text':
    'Le destinataire sur {host} n’a accepté aucun envoi depuis trois jours, ou a répondu qu’il n’existe plus.',
  'webhook_off.mend': 'Réparez-le et réactivez le webhook. Il recevra alors ce qu’il a manqué ces sept derniers jours.',
  'webhook_off.action': 'Voir le webhook',
  'org_invitation.heading': 'Vous avez une invitation à rejoindre une organisation',
  'org_invitation.text':
    '{sender} vous invite à rejoindre une organisation sur {product}. Ses membres l’ont nommée « {org} ».',
  'org_invitation.action': 'Voir l’invitation',
  'org_invitation.closing': 'Si vous ne connaissez pas l’expéditeur, ignorez ce message.',
  'member_removed.heading': 'Vous ne faites plus partie d’une organisation',
  'member_removed.text':
    'Vous n’êtes plus membre de l’organisation nommée « {org} ». Votre compte et vos autres organisations ne sont pas concernés.',
  'owners.heading': 'Authentification unique de {org}',
  'owners.domain_added':
    'Le domaine {domain} a été ajouté à votre organisation. Si vous ne vous y attendiez pas, vérifiez qui en sont les propriétaires.',
  'owners.domain_verified':
    'Le domaine {domain} a été vérifié. Le fournisseur d’identité de votre organisation peut désormais connecter les comptes de ce domaine.',
  'owners.domain_lapsed':
    'L’enregistrement DNS qui vérifiait {domain} a disparu. Tant que vous ne le republiez pas, aucune nouvelle personne ne peut utiliser l’authentification unique, et une autre organisation peut vérifier le domaine.',
  'owners.domain_removed':
    'Le domaine {domain} a été retiré de votre organisation. Ses comptes ne peuvent plus utiliser l’authentification unique.',
  'owners.sso_changed':
    'La connexion d’authentification unique de votre organisation a été modifiée. Si vous ne vous y attendiez pas, désactivez-la et lisez le journal d’audit.',
  'owners.certificate_expires':
    'Le certificat de signature de votre fournisseur d’identité est valable jusqu’au {date}. Créez-en un nouveau, et enregistrez ici ses métadonnées avant qu’il ne soit utilisé.',
  'owners.action': 'Voir les paramètres',
};
