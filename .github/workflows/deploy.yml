# Started by hand. It needs the environment that docs/deploying.md describes: `production`, or that of the name.
name: Deploy

on:
  workflow_dispatch:
    inputs:
      name:
        description: A further deployment, such as staging. Leave it empty for production.
        required: false
      remove_provider:
        description: A provider to take away, such as google. Delete its variables and secret here first.
        required: false
      unset:
        description: A setting to put back to its default, such as SIGNUP_DOMAINS. Delete its variable here first.
        required: false

permissions:
  contents: read

concurrency:
  group: deploy-${{ inputs.name }}
  cancel-in-progress: false

jobs:
  deploy:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    environment:
      name: ${{ inputs.name || 'production' }}
      url: ${{ vars.APP_URL }}
    env:
      # The environment `production` is the deployment with no name, also when somebody types it.
      DEPLOYMENT: ${{ inputs.name != 'production' && inputs.name || '' }}
      APP_URL: ${{ vars.APP_URL }}
      MAIL_FROM: ${{ vars.MAIL_FROM }}
      # One that is not set keeps its deployed value. SSO stands for any OpenID provider.
      EXAMPLE_TODOS: ${{ vars.EXAMPLE_TODOS }}
      PRODUCT_NAME: ${{ vars.PRODUCT_NAME }}
      LOGO_URL: ${{ vars.LOGO_URL }}
      BRAND_COLOR: ${{ vars.BRAND_COLOR }}
      HOME_URL: ${{ vars.HOME_URL }}
      TERMS_URL: ${{ vars.TERMS_URL }}
      PRIVACY_URL: ${{ vars.PRIVACY_URL }}
      SUPPORT_EMAIL: ${{ vars.SUPPORT_EMAIL }}
      EMAIL_SIGNIN: ${{ vars.EMAIL_SIGNIN }}
      SIGNUP_DOMAINS: ${{ vars.SIGNUP_DOMAINS }}
      APP_REGISTRATION: ${{ vars.APP_REGISTRATION }}
      OPEN_RESOURCES: ${{ vars.OPEN_RESOURCES }}
      PROVIDER_GOOGLE_CLIENT_ID: ${{ vars.PROVIDER_GOOGLE_CLIENT_ID }}
      PROVIDER_GITHUB_CLIENT_ID: ${{ vars.PROVIDER_GITHUB_CLIENT_ID }}
      PROVIDER_GITHUB_URL: ${{ vars.PROVIDER_GITHUB_URL }}
      PROVIDER_MICROSOFT_CLIENT_ID: ${{ vars.PROVIDER_MICROSOFT_CLIENT_ID }}
      PROVIDER_MICROSOFT_TENANT: ${{ vars.PROVIDER_MICROSOFT_TENANT }}
      PROVIDER_APPLE_CLIENT_ID: ${{ vars.PROVIDER_APPLE_CLIENT_ID }}
      PROVIDER_APPLE_TEAM_ID: ${{ vars.PROVIDER_APPLE_TEAM_ID }}
      PROVIDER_APPLE_KEY_ID: ${{ vars.PROVIDER_APPLE_KEY_ID }}
      PROVIDER_SSO_CLIENT_ID: ${{ vars.PROVIDER_SSO_CLIENT_ID }}
      PROVIDER_SSO_ISSUER: ${{ vars.PROVIDER_SSO_ISSUER }}
      PROVIDER_SSO_NAME: ${{ vars.PROVIDER_SSO_NAME }}
      PROVIDER_SSO_TRUST_EMAIL: ${{ vars.PROVIDER_SSO_TRUST_EMAIL }}
      PROVIDER_SSO_DOMAINS: ${{ vars.PROVIDER_SSO_DOMAINS }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # Installs and builds here, so that no install script runs where the secrets are.
      - name: Plan and bundle
        run: npm run -s gatehouse -- deploy ${DEPLOYMENT:+"--name=$DEPLOYMENT"} --dry-run
      - name: Deploy
        run: npm run -s gatehouse -- deploy ${DEPLOYMENT:+"--name=$DEPLOYMENT"} ${REMOVE_PROVIDER:+"--remove-provider=$REMOVE_PROVIDER"} ${UNSET:+"--unset=$UNSET"}
        env:
          REMOVE_PROVIDER: ${{ inputs.remove_provider }}
          UNSET: ${{ inputs.unset }}
          CLOUDFLARE_ACCOUNT_ID: ${{ vars.CLOUDFLARE_ACCOUNT_ID }}
          CLOUDFLARE_API_TOKEN: ${{ secrets.CLOUDFLARE_API_TOKEN }}
          DATABASE_URL: ${{ secrets.DATABASE_URL }}
          # Read only if the Worker has none yet. Keys made on a runner would be lost with it.
          SIGNING_KEYS: ${{ secrets.SIGNING_KEYS }}
          MAC_KEYS: ${{ secrets.MAC_KEYS }}
          ENCRYPTION_KEYS: ${{ secrets.ENCRYPTION_KEYS }}
          APP_SIGNING_KEYS: ${{ secrets.APP_SIGNING_KEYS }}
          # Each replaces the deployed one.
          PROVIDER_GOOGLE_CLIENT_SECRET: ${{ secrets.PROVIDER_GOOGLE_CLIENT_SECRET }}
          PROVIDER_GITHUB_CLIENT_SECRET: ${{ secrets.PROVIDER_GITHUB_CLIENT_SECRET }}
          PROVIDER_MICROSOFT_CLIENT_SECRET: ${{ secrets.PROVIDER_MICROSOFT_CLIENT_SECRET }}
          PROVIDER_APPLE_PRIVATE_KEY: ${{ secrets.PROVIDER_APPLE_PRIVATE_KEY }}
          PROVIDER_SSO_CLIENT_SECRET: ${{ secrets.PROVIDER_SSO_CLIENT_SECRET }}
      - name: Check
        run: npm run -s gatehouse -- doctor ${DEPLOYMENT:+"--name=$DEPLOYMENT"} --after-deploy "$APP_URL"
        env:
          CLOUDFLARE_API_TOKEN: ${{ secrets.CLOUDFLARE_API_TOKEN }}
          DATABASE_URL: ${{ secrets.DATABASE_URL }}
