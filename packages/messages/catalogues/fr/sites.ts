export const sites = {
  terms: 'Conditions d’utilisation',
  privacy: 'Confidentialité',
  support: 'Assistance',
  try_again: 'Réessayer',
  continue: 'Continuer',
  cancel: 'Annuler',
  sign_in: 'Se connecter',
  sign_in_again: 'Se reconnecter',
  other_account: 'Utiliser un autre compte',
  your_account: 'Votre compte',
  go_to: 'Aller à {app}',
  'unfinished.heading': 'Cette connexion n’a pas abouti',
  'unfinished.stale': 'Elle a expiré ou a déjà été utilisée.',
  'unfinished.no_cookie':
    'Elle a pris trop de temps ou a commencé dans un autre navigateur. Si cela se reproduit, autorisez les cookies pour {host}.',
  'denied.heading': 'La connexion n’a pas eu lieu',
  'denied.text': '{app} n’a pas reçu l’accès à votre compte et ne s’ouvre pas sans lui.',
  'sign_out.heading': 'Se déconnecter de {app} ?',
  'sign_out.text': 'Cela déconnecte tous les onglets de ce navigateur.',
  'sign_out.button': 'Se déconnecter',
  'signed_out.heading': 'Votre session {app} est fermée',
  'signed_out.text': 'Tant que ce navigateur est connecté à {product}, il peut revenir sans mot de passe.',
  'signed_out.too': 'Se déconnecter aussi de {product}',
  'lost.heading': 'Votre session est fermée',
  'lost.text': 'Ce que vous avez envoyé n’est pas parvenu à {app}. Connectez-vous, puis renvoyez-le.',
  'refused.heading': 'Impossible d’ouvrir cette page',
  'refused.set_up': 'Prévenez les responsables de ce site que sa connexion n’est pas configurée. {reason}',
  'refused.role':
    'Votre rôle ne vous permet pas d’ouvrir {app}. Contactez un administrateur ou utilisez un autre compte.',
  'refused.groups':
    'Votre rôle et vos groupes ne vous permettent pas d’ouvrir {app}. Contactez un administrateur ou utilisez un autre compte.',
  'refused.not_a_member': 'Cet accès est réservé aux membres d’une organisation dont vous ne faites pas partie.',
  'refused.org_second_factor_required':
    'Votre organisation exige la connexion en deux étapes. Configurez une application d’authentification ou une clé d’accès, puis connectez-vous avec.',
  'refused.admin_second_factor_required':
    'Activez une application d’authentification, puis connectez-vous avec elle ou avec une clé d’accès.',
  'refused.sso_required':
    'Rien n’a été modifié. Rouvrez le site pour vous connecter par l’authentification unique de votre organisation, puis réessayez.',
  'refused.origin_not_allowed': 'Les requêtes de cette origine ne sont pas autorisées.',
  'refused.not_found': 'Il n’y a rien ici.',
  'refused.unavailable': 'Le service est momentanément indisponible. Réessayez dans un instant.',
  'refused.internal': 'Une erreur s’est produite de notre côté.',
};
