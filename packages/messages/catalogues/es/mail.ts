export const mail = {
  terms: 'Condiciones',
  privacy: 'Privacidad',
  support: 'Ayuda',
  or_open: 'O abre',
  paste_code: '¿Estás en otro dispositivo? Pega este código en la página «Contraseña olvidada»:',
  subject: '{product}: {heading}',
  two_sentences: '{first} {second}',
  choose_password: 'Elegir una contraseña',
  choose_new_password: 'Elegir una contraseña nueva',
  reset_my_password: 'Restablecer mi contraseña',
  if_unexpected: 'Si lo esperabas, no tienes que hacer nada. Si no, restablece tu contraseña ahora.',

  'link.day': 'El enlace sirve una vez, durante {count, plural, one {# día} other {# días}}.',
  'link.hour': 'El enlace sirve una vez, durante {count, plural, one {# hora} other {# horas}}.',
  'link.minute': 'El enlace sirve una vez, durante {count, plural, one {# minuto} other {# minutos}}.',
  'link.second': 'El enlace sirve una vez, durante {count, plural, one {# segundo} other {# segundos}}.',
  'link.afterwards': 'Después, «Contraseña olvidada» en la página de inicio de sesión te envía otro.',

  'welcome.subject': 'Te damos la bienvenida a {product}: confirma tu dirección de correo',
  'welcome.heading': 'Te damos la bienvenida a {product}',
  'welcome.text': 'Confirma que esta dirección es tuya y tu cuenta estará lista.',
  'confirmation.subject': 'Confirma tu dirección de correo para {product}',
  'confirmation.heading': 'Confirma tu dirección de correo',
  'confirmation.text': 'Aquí tienes un enlace nuevo para confirmar la dirección de tu cuenta de {product}.',
  'confirmation.action': 'Confirmar la dirección',
  'confirmation.closing': 'Si no has abierto esta cuenta, no la confirmes. Puedes ignorar este correo.',
  'invitation.heading': 'Te han invitado a {product}',
  'invitation.text': 'Tienes una cuenta esperándote. Elige una contraseña para aceptar la invitación.',
  'invitation.text.ways':
    'Tienes una cuenta esperándote. Elige una contraseña para aceptar la invitación, o inicia sesión con {ways}.',
  'invitation.either': '{first} o {second}',
  'invitation.mailed_code': 'un código por correo',
  'invitation.accept': 'Aceptar la invitación',
  'taken.subject': 'Ya tienes una cuenta de {product}',
  'taken.heading': 'Ya tienes una cuenta',
  'taken.sign_up': 'Alguien intentó registrarse con esta dirección, pero ya tiene una cuenta. No se ha cambiado nada.',
  'taken.unconfirmed':
    'Alguien intentó registrarse con esta dirección. Ya tiene una cuenta, que nunca se confirmó y conserva su primera contraseña. Para usar la cuenta, restablece la contraseña.',
  'taken.move':
    'Alguien intentó trasladar otra cuenta a esta dirección, pero ya tiene una cuenta. No se ha cambiado nada.',
  'taken.action': 'Iniciar sesión',
  'taken.closing': 'Si no sabes la contraseña, restablécela en {url}',

  'reset.subject': 'Restablece tu contraseña de {product}',
  'reset.heading': 'Restablece tu contraseña',
  'reset.text': 'Alguien ha pedido restablecer la contraseña de tu cuenta de {product}.',
  'reset.ends': 'Una contraseña nueva cierra tu sesión en todos los dispositivos y anula tus claves de API.',
  'reset.ends_passkeys':
    'Una contraseña nueva cierra tu sesión en todos los dispositivos, anula tus claves de API y elimina tus llaves de acceso.',
  'reset.unlinks': 'También desvincula las cuentas externas con las que inicias sesión.',
  'reset.closing': 'Si no has sido tú, ignora este correo: tu contraseña no cambia.',
  'password_changed.heading': 'Se ha cambiado tu contraseña',
  'password_changed.text': 'Se ha cerrado la sesión en tus otros dispositivos.',
  'password_reset.text':
    'Tu contraseña se estableció con un enlace enviado a esta dirección. Se cerró la sesión en todos los dispositivos y se anularon tus claves de API.',
  'password_reset.passkeys':
    'También se eliminaron tus llaves de acceso: puedes volver a añadirlas en la página de tu cuenta.',
  'password_reset.identities':
    'También se eliminaron tus cuentas vinculadas y las llaves de acceso que tuvieras: puedes volver a añadirlas en la página de tu cuenta.',
  'restored.heading': 'Tu cuenta vuelve a tener esta dirección',
  'restored.text': 'Se eliminaron las llaves de acceso y las cuentas vinculadas que hubiera.',
  'restored.totp': 'Se desactivó la aplicación de autenticación, porque pudo configurarla otra persona.',
  'restored.totp_stays':
    'La aplicación de autenticación sigue activada. Si no es la tuya, pide a quien administra {product} que la quite.',

  'new_address.subject': 'Confirma tu nueva dirección de correo para {product}',
  'new_address.heading': 'Confirma tu nueva dirección',
  'new_address.text':
    'Has pedido usar esta dirección en tu cuenta de {product}. La anterior sigue vigente hasta que confirmes.',
  'new_address.action': 'Confirmar la nueva dirección',
  'new_address.closing': 'Si no lo has pedido, puedes ignorar este correo.',
  'moving.heading': 'Tu dirección de correo está a punto de cambiar',
  'moving.text':
    'Alguien con una sesión iniciada en tu nombre ha pedido trasladar tu cuenta a {address}. Esta dirección sigue vigente hasta que se confirme aquella.',
  'moving.closing':
    'Una vez trasladada la cuenta, un restablecimiento ya no envía nada aquí. Recibirás entonces un correo con un enlace para deshacer el cambio.',
  'moved.heading': 'Se ha cambiado tu dirección de correo',
  'moved.text': 'Tu cuenta de {product} se ha trasladado a {address}. Si has sido tú, no tienes que hacer nada.',
  'moved.if_not':
    'Si no, otra persona ha entrado en ella. Recupérala: el enlace restaura esta dirección, te deja elegir una contraseña nueva y cierra todas las sesiones.',
  'moved.action': 'Deshacer el cambio',
  'moved.closing': 'No lo compartas: funciona aunque la contraseña o la dirección vuelvan a cambiar.',
  'farewell.heading': 'Tu cuenta ya no usa esta dirección',
  'farewell.by_admin':
    'Un administrador ha trasladado la cuenta a otra dirección. Se cerró la sesión en todos los dispositivos.',
  'farewell.undone':
    'El cambio de dirección se deshizo desde la dirección anterior y se estableció una contraseña nueva.',
  'farewell.changed_back': 'La cuenta volvió a una dirección de correo que tuvo en la última semana.',
  'farewell.if_unexpected': 'Si lo esperabas, no tienes que hacer nada. Si no, avisa a quien gestione {product}.',
  'farewell.action': 'Abrir {product}',
  'deleted.heading': 'Se eliminó tu cuenta',
  'deleted.text': 'Alguien con tu sesión iniciada eliminó tu cuenta. No se puede deshacer.',
  'address_set.subject': 'Elige una contraseña para tu cuenta de {product}',
  'address_set.heading': 'Tu cuenta tiene una dirección nueva',
  'address_set.text':
    'Un administrador ha trasladado tu cuenta de {product} a esta dirección. Se eliminaron su contraseña, sus llaves de acceso, sus cuentas vinculadas y sus claves de API, y se cerró la sesión en todos los dispositivos.',

  'totp_enabled.heading': 'El inicio de sesión en dos pasos está activado',
  'totp_enabled.text':
    'Salvo con una llave de acceso, para iniciar sesión ahora hace falta también un código de tu aplicación de autenticación. Guarda bien tus códigos de recuperación.',
  'totp_disabled.heading': 'El inicio de sesión en dos pasos está desactivado',
  'totp_disabled.text':
    'Se eliminaron tu aplicación de autenticación y tus códigos de recuperación. Ya no se piden sus códigos al iniciar sesión.',
  'codes_replaced.heading': 'Se han sustituido tus códigos de recuperación',
  'codes_replaced.text': 'Los anteriores ya no sirven.',
  'code_used.heading': 'Se ha usado un código de recuperación',
  'code_used.text': 'No volverá a servir. Puedes generar otros en la página de tu cuenta.',
  'codes_guessed.heading': 'Puede que alguien esté intentando entrar en tu cuenta',
  'codes_guessed.text':
    'Alguien superó tu contraseña, u otra de tus formas de entrar, y luego introdujo demasiados códigos incorrectos. Se le ha detenido, y con cada nueva ronda tendrá que esperar más.',
  'codes_guessed.if_you':
    'Si has sido tú, revisa la hora del dispositivo con tu aplicación de autenticación, o usa un código de recuperación dentro de un cuarto de hora.',
  'codes_guessed.if_not': 'Si no, restablece tu contraseña ahora. Así le cierras el paso y tú entras sin esperar.',
  'passkey_added.heading': 'Se ha añadido una llave de acceso',
  'passkey_added.text': 'Permite entrar en tu cuenta sin tu contraseña.',
  'passkey_renamed.heading': 'Se ha cambiado el nombre de una llave de acceso',
  'passkey_renamed.text': 'Funciona igual que antes.',
  'passkey_removed.heading': 'Se ha eliminado una llave de acceso',
  'passkey_removed.text': 'Ya no permite entrar en tu cuenta.',
  'key_created.heading': 'Se creó una clave de API',
  'key_created.text':
    'Tiene acceso a tu cuenta incluso después de cerrar sesión. Puedes revocarla en la página de tu cuenta.',
  'app_connected.heading': 'Se conectó una aplicación o un dispositivo a tu cuenta',
  'app_connected.text': 'Conserva el acceso después de cerrar sesión. Puedes desconectarlo en la página de tu cuenta.',
  'factors_removed.heading': 'Se han eliminado tus segundos factores',
  'factors_removed.text':
    'Un administrador ha eliminado tu aplicación de autenticación y tus llaves de acceso. Se cerró la sesión en todos los dispositivos y se anularon tus claves de API. Inicia sesión para volver a configurarlas.',

  'code.subject.sign_in': 'Tu código para iniciar sesión en {product}',
  'code.subject.sign_up': 'Tu código para abrir tu cuenta de {product}',
  'code.subject.provider': 'Tu código para usar {provider} con {product}',
  'code.heading': 'Tu código',
  'code.heading.provider': 'Continuar con {provider}',
  'code.provider':
    'Alguien ha llegado desde {provider} y ha dado esta dirección. Con el código, su cuenta de {provider} podrá iniciar sesión como tú a partir de ahora.',
  'code.unconfirmed':
    'Esta dirección nunca se confirmó. Salvo que ya tengas la sesión iniciada en la cuenta, se eliminarán la contraseña que se eligió para ella y las cuentas vinculadas.',
  'code.enter.sign_in': 'Introduce este código para iniciar sesión en {product}:',
  'code.enter.sign_up': 'Introduce este código para abrir tu cuenta de {product}:',
  'code.action': 'Continuar',
  'code.closing':
    'Sirve una vez, durante diez minutos, y el enlace solo en el navegador que lo pidió. No se lo des a nadie. Si no lo has pedido, ignora este correo.',
  'claimed.heading': 'Tu cuenta ya no tiene su contraseña',
  'claimed.text':
    'Has demostrado que esta dirección es tuya. La cuenta se abrió antes de que nadie lo hiciera, así que se eliminaron su contraseña y otras formas de entrar, y se cerró la sesión en sus dispositivos. Puedes establecer una contraseña en la página de tu cuenta.',
  'linked.heading': 'Se ha vinculado {provider} a tu cuenta',
  'linked.text': 'Ahora una cuenta de {provider} puede entrar en la tuya. La página de tu cuenta muestra cuál.',
  'unlinked.heading': 'Se ha desvinculado {provider} de tu cuenta',
  'unlinked.text': 'Esa cuenta de {provider} ya no puede entrar en la tuya.',

  'new_admin.heading': 'Hay un nuevo administrador',
  'new_admin.text': '{address} ahora administra {product} y puede cambiar todas las cuentas.',
  'new_admin.if_unexpected':
    'Si nadie lo esperaba, desactiva la cuenta ahora. Sus eventos muestran quién lo hizo y, si usó una clave de API, cuál. Si no muestran nada, se hizo en la línea de comandos o en la base de datos.',
  'new_admin.action': 'Ver la cuenta',
  'admin_access.app': 'Se registró o se modificó una aplicación',
  'admin_access.webhook': 'Se añadió o se modificó un webhook',
  'admin_access.text':
    'Lo hizo el administrador {address}. Puede recibir datos de los usuarios y sigue funcionando aunque se revoque la clave de API o la sesión de ese administrador. Si nadie lo esperaba, elimínalo ahora.',
  'admin_access.action': 'Verlo en el panel',
  'webhook_off.heading': 'Se ha desactivado un webhook',
  'webhook_off.text': 'El receptor en {host} lleva tres días sin aceptar entregas, o ha respondido que ya no existe.',
  'webhook_off.mend':
    'Arréglalo y vuelve a activar el webhook. Se le enviará entonces lo que se perdió en los últimos siete días.',
  'webhook_off.action': 'Ver el webhook',
  'org_invitation.heading': 'Te han invitado a una organización',
  'org_invitation.text':
    '{sender} te invita a unirte a una organización en {product}. Sus miembros la llamaron «{org}».',
  'org_invitation.action': 'Ver la invitación',
  'org_invitation.closing': 'Si no conoces al remitente, ignora este correo.',
  'member_removed.heading': 'Te han quitado de una organización',
  'member_removed.text':
    'Ya no eres miembro de la organización llamada «{org}». Tu cuenta y tus otras organizaciones no se ven afectadas.',
  'owners.heading': 'Inicio de sesión único de {org}',
  'owners.domain_added':
    'Se añadió el dominio {domain} a tu organización. Si no lo esperabas, revisa quiénes son sus propietarios.',
  'owners.domain_verified':
    'Se verificó el dominio {domain}. El proveedor de identidad de tu organización ya puede iniciar sesión en las cuentas de ese dominio.',
  'owners.domain_lapsed':
    'El registro DNS que verificaba {domain} ya no existe. Hasta que vuelvas a publicarlo, nadie nuevo podrá usar el inicio de sesión único y otra organización podrá verificar el dominio.',
  'owners.domain_removed':
    'Se quitó el dominio {domain} de tu organización. Sus cuentas ya no pueden usar el inicio de sesión único.',
  'owners.sso_changed':
    'Se cambió la conexión de inicio de sesión único de tu organización. Si no lo esperabas, desactívala y lee el registro de auditoría.',
  'owners.certificate_expires':
    'El certificado de firma de tu proveedor de identidad es válido hasta el {date}. Crea uno nuevo allí y guarda aquí sus metadatos antes de que empiece a usarse.',
  'owners.action': 'Ver la configuración',
};
