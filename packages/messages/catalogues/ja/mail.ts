export const mail = {
  terms: '利用規約',
  privacy: 'プライバシー',
  support: 'サポート',
  or_open: 'または次のアドレスを開いてください：',
  paste_code: '別のデバイスをお使いの場合は、「パスワードをお忘れですか」のページにこのコードを貼り付けてください。',
  subject: '{product}：{heading}',
  two_sentences: '{first}{second}',
  choose_password: 'パスワードを設定',
  choose_new_password: '新しいパスワードを設定',
  reset_my_password: 'パスワードを再設定',
  if_unexpected: 'お心当たりがある場合、対応は不要です。ない場合は、今すぐパスワードを再設定してください。',

  'link.day': 'このリンクは{count, plural, other {#日間}}、1回だけ使えます。',
  'link.hour': 'このリンクは{count, plural, other {#時間}}、1回だけ使えます。',
  'link.minute': 'このリンクは{count, plural, other {#分間}}、1回だけ使えます。',
  'link.second': 'このリンクは{count, plural, other {#秒間}}、1回だけ使えます。',
  'link.afterwards': '期限を過ぎたら、ログインページの「パスワードをお忘れですか」から新しいリンクを受け取れます。',

  'welcome.subject': '{product}へようこそ：メールアドレスを確認してください',
  'welcome.heading': '{product}へようこそ',
  'welcome.text': 'このアドレスがご自身のものであることを確認すると、アカウントの作成が完了します。',
  'confirmation.subject': '{product}のメールアドレスを確認してください',
  'confirmation.heading': 'メールアドレスの確認',
  'confirmation.text': '{product}アカウントのアドレスを確認するための新しいリンクをお送りします。',
  'confirmation.action': 'メールアドレスを確認',
  'confirmation.closing': 'このアカウントを作成した覚えがない場合は、確認せずにこのメールを無視してください。',
  'invitation.heading': '{product}に招待されました',
  'invitation.text': 'アカウントが用意されています。パスワードを設定して招待を承諾してください。',
  'invitation.text.ways':
    'アカウントが用意されています。パスワードを設定して招待を承諾するか、{ways}でログインしてください。',
  'invitation.either': '{first}または{second}',
  'invitation.mailed_code': 'メールのコード',
  'invitation.accept': '招待を承諾',
  'taken.subject': '{product}のアカウントはすでにあります',
  'taken.heading': 'アカウントはすでにあります',
  'taken.sign_up':
    'このアドレスで登録しようとする操作がありましたが、すでにアカウントがあります。何も変更されていません。',
  'taken.unconfirmed':
    'このアドレスで登録しようとする操作がありました。このアドレスには未確認のアカウントがすでにあり、最初のパスワードのままです。アカウントを使うには、パスワードを再設定してください。',
  'taken.move':
    '別のアカウントをこのアドレスに変更しようとする操作がありましたが、すでにアカウントがあります。何も変更されていません。',
  'taken.action': 'ログイン',
  'taken.closing': 'パスワードがわからない場合は、こちらで再設定できます： {url}',

  'reset.subject': '{product}のパスワードの再設定',
  'reset.heading': 'パスワードの再設定',
  'reset.text': '{product}アカウントのパスワードの再設定がリクエストされました。',
  'reset.ends': '新しいパスワードを設定すると、すべてのデバイスからログアウトし、APIキーは無効になります。',
  'reset.ends_passkeys':
    '新しいパスワードを設定すると、すべてのデバイスからログアウトし、APIキーは無効になり、パスキーは削除されます。',
  'reset.unlinks': 'ログインに使っている外部アカウントとの連携も解除されます。',
  'reset.closing': 'お心当たりがない場合は、このメールを無視してください。パスワードは変わりません。',
  'password_changed.heading': 'パスワードが変更されました',
  'password_changed.text': 'ほかのデバイスからはログアウトしました。',
  'password_reset.text':
    'このアドレスに送られたリンクでパスワードが設定されました。すべてのデバイスからログアウトし、APIキーは無効になりました。',
  'password_reset.passkeys': 'パスキーも削除されました。アカウントページで再度追加できます。',
  'password_reset.identities': '連携アカウントとパスキーも削除されました。アカウントページで再度追加できます。',
  'restored.heading': 'アカウントのアドレスが元に戻りました',
  'restored.text': 'パスキーと連携アカウントはすべて削除されました。',
  'restored.totp': '第三者が設定した可能性があるため、認証アプリは無効になりました。',
  'restored.totp_stays':
    '認証アプリは有効なままです。ご自身のものでない場合は、{product}の運営者に削除を依頼してください。',

  'new_address.subject': '{product}の新しいメールアドレスを確認してください',
  'new_address.heading': '新しいアドレスの確認',
  'new_address.text':
    '{product}アカウントでこのアドレスを使うようリクエストされました。確認が済むまでは以前のアドレスが有効です。',
  'new_address.action': '新しいアドレスを確認',
  'new_address.closing': 'お心当たりがない場合は、このメールを無視してください。',
  'moving.heading': 'メールアドレスが変更されようとしています',
  'moving.text':
    'あなたとしてログインしている人が、アカウントのアドレスを {address} に変更するようリクエストしました。確認が済むまではこのアドレスが有効です。',
  'moving.closing':
    '変更が完了すると、再設定のメールはこのアドレスに届かなくなります。その際は、変更を取り消すリンクをメールでお送りします。',
  'moved.heading': 'メールアドレスが変更されました',
  'moved.text': '{product}アカウントのアドレスが {address} に変更されました。ご自身の操作であれば、対応は不要です。',
  'moved.if_not':
    'そうでない場合は、第三者が侵入しています。リンクからアカウントを取り戻してください。このアドレスが復元され、新しいパスワードを設定でき、全員がログアウトされます。',
  'moved.action': '変更を取り消す',
  'moved.closing': 'パスワードやアドレスが再び変更された後でも使えるため、他人には教えないでください。',
  'farewell.heading': 'アカウントでこのアドレスは使われなくなりました',
  'farewell.by_admin': '管理者がアカウントを別のアドレスに変更しました。すべてのデバイスからログアウトしました。',
  'farewell.undone': '以前のアドレスからアドレスの変更が取り消され、新しいパスワードが設定されました。',
  'farewell.changed_back': 'アカウントのメールアドレスは、過去1週間以内に使われていたアドレスに戻されました。',
  'farewell.if_unexpected': 'お心当たりがある場合、対応は不要です。ない場合は、{product}の運営者にご連絡ください。',
  'farewell.action': '{product}を開く',
  'deleted.heading': 'アカウントが削除されました',
  'deleted.text': 'あなたとしてログインしていたユーザーが、アカウントを削除しました。この操作は元に戻せません。',
  'address_set.subject': '{product}アカウントのパスワードを設定してください',
  'address_set.heading': 'アカウントのアドレスが新しくなりました',
  'address_set.text':
    '管理者が{product}アカウントをこのアドレスに変更しました。パスワード、パスキー、連携アカウント、APIキーは削除され、すべてのデバイスからログアウトしました。',

  'totp_enabled.heading': '2段階認証が有効になりました',
  'totp_enabled.text':
    'パスキー以外の方法でログインする際に、認証アプリのコードも必要になりました。リカバリーコードは安全に保管してください。',
  'totp_disabled.heading': '2段階認証が無効になりました',
  'totp_disabled.text':
    '認証アプリとリカバリーコードが削除されました。今後、ログイン時にこれらのコードは求められません。',
  'codes_replaced.heading': 'リカバリーコードが再発行されました',
  'codes_replaced.text': '以前のコードは使えなくなりました。',
  'code_used.heading': 'リカバリーコードが使用されました',
  'code_used.text': 'このコードはもう使えません。アカウントページで新しいコードを作成できます。',
  'codes_guessed.heading': '第三者がアカウントに入ろうとしている可能性があります',
  'codes_guessed.text':
    'パスワードまたは他のログイン方法を通過した後、誤ったコードが何度も入力されました。この操作は止められており、繰り返すたびに待ち時間が長くなります。',
  'codes_guessed.if_you':
    'ご自身の操作であれば、認証アプリのあるデバイスの時計を確認するか、15分後にリカバリーコードをお使いください。',
  'codes_guessed.if_not':
    'そうでない場合は、今すぐパスワードを再設定してください。第三者を締め出し、ご自身は待たずにログインできます。',
  'passkey_added.heading': 'パスキーが追加されました',
  'passkey_added.text': 'このパスキーを使うと、パスワードなしでアカウントにログインできます。',
  'passkey_renamed.heading': 'パスキーの名前が変更されました',
  'passkey_renamed.text': 'これまでどおり使えます。',
  'passkey_removed.heading': 'パスキーが削除されました',
  'passkey_removed.text': 'このパスキーではログインできなくなりました。',
  'key_created.heading': 'APIキーが作成されました',
  'key_created.text': 'このキーはログアウト後もアカウントにアクセスできます。アカウントページで無効にできます。',
  'app_connected.heading': 'アプリまたはデバイスがアカウントに接続されました',
  'app_connected.text': 'ログアウト後もアクセスは続きます。アカウントページで接続を解除できます。',
  'factors_removed.heading': '第2の認証要素が削除されました',
  'factors_removed.text':
    '管理者が認証アプリとパスキーを削除しました。すべてのデバイスからログアウトし、APIキーは無効になりました。ログインして、設定し直してください。',

  'code.subject.sign_in': '{product}にログインするためのコード',
  'code.subject.sign_up': '{product}のアカウントを作成するためのコード',
  'code.subject.provider': '{product}で{provider}を使うためのコード',
  'code.heading': '確認コード',
  'code.heading.provider': '{provider}で続行',
  'code.provider':
    '{provider}から来た人がこのアドレスを指定しました。このコードを入力すると、今後その{provider}アカウントであなたとしてログインできるようになります。',
  'code.unconfirmed':
    'このアドレスは確認されていません。すでにこのアカウントにログインしている場合を除き、設定されていたパスワードと連携アカウントは削除されます。',
  'code.enter.sign_in': 'このコードを入力して{product}にログインしてください。',
  'code.enter.sign_up': 'このコードを入力して{product}のアカウントを作成してください。',
  'code.action': '続行',
  'code.closing':
    '10分間、1回だけ使えます。リンクはリクエストしたブラウザでのみ有効です。誰にも教えないでください。お心当たりがない場合は、このメールを無視してください。',
  'claimed.heading': 'アカウントのパスワードが削除されました',
  'claimed.text':
    'このアドレスがご自身のものであることが確認されました。アカウントはその確認の前に作成されていたため、パスワードなどのログイン方法は削除され、デバイスからはログアウトしました。パスワードはアカウントページで設定できます。',
  'linked.heading': '{provider}がアカウントに連携されました',
  'linked.text':
    '{provider}のアカウントでログインできるようになりました。どのアカウントかはアカウントページで確認できます。',
  'unlinked.heading': '{provider}との連携が解除されました',
  'unlinked.text': 'その{provider}アカウントではログインできなくなりました。',

  'new_admin.heading': '新しい管理者が追加されました',
  'new_admin.text': '{address} が{product}の管理者になり、すべてのアカウントを変更できるようになりました。',
  'new_admin.if_unexpected':
    '誰にも心当たりがない場合は、今すぐこのアカウントを無効にしてください。操作した人と、使われた場合はAPIキーがイベントに記録されています。記録がなければ、コマンドラインかデータベースで行われたものです。',
  'new_admin.action': 'アカウントを見る',
  'admin_access.app': 'アプリが登録または変更されました',
  'admin_access.webhook': 'Webhookが追加または変更されました',
  'admin_access.text':
    '管理者{address}による操作です。これはユーザーのデータを取得でき、その管理者のAPIキーやセッションを無効にしても動作し続けます。誰にも心当たりがない場合は、今すぐ削除してください。',
  'admin_access.action': 'ダッシュボードで確認する',
  'webhook_off.heading': 'Webhookが無効になりました',
  'webhook_off.text': '{host} の受信先が3日間配信を受け付けていないか、すでに存在しないと応答しました。',
  'webhook_off.mend': '受信先を修正して、Webhookを再び有効にしてください。過去7日間に届かなかった分が送信されます。',
  'webhook_off.action': 'Webhookを見る',
  'org_invitation.heading': '組織に招待されています',
  'org_invitation.text':
    '{sender}さんが{product}の組織にあなたを招待しています。メンバーが付けた組織名は「{org}」です。',
  'org_invitation.action': '招待を確認する',
  'org_invitation.closing': '送信者に心当たりがない場合は、このメールを無視してください。',
  'member_removed.heading': '組織から削除されました',
  'member_removed.text':
    '「{org}」という名前の組織のメンバーではなくなりました。アカウントと他の組織には影響ありません。',
  'owners.heading': '{org} のシングルサインオン',
  'owners.domain_added':
    'ドメイン {domain} が組織に追加されました。心当たりがない場合は、組織のオーナーを確認してください。',
  'owners.domain_verified':
    'ドメイン {domain} が確認されました。組織の ID プロバイダーで、このドメインのアカウントにログインできるようになりました。',
  'owners.domain_lapsed':
    '{domain} の確認に使った DNS レコードがなくなりました。再び公開するまで、新しいユーザーはシングルサインオンを使えず、別の組織がこのドメインを確認できる状態になります。',
  'owners.domain_removed':
    'ドメイン {domain} が組織から削除されました。このドメインのアカウントは、シングルサインオンを使えなくなりました。',
  'owners.sso_changed':
    '組織のシングルサインオン接続が変更されました。心当たりがない場合は、接続を無効にして監査ログを確認してください。',
  'owners.certificate_expires':
    'ID プロバイダーの署名証明書の有効期限は {date} です。新しい証明書を作成し、使い始める前にそのメタデータをここに保存してください。',
  'owners.action': '設定を見る',
};
