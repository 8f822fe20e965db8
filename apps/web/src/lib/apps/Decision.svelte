<script lang="ts">
  import { t } from '#lib/messages.ts';
</script>

<!-- "Deny" comes first, so that Enter triggers it. -->
<button class="button" name="decision" value="deny">{t('consent.deny')}</button>
<button class="button primary" name="decision" value="allow">{t('consent.allow')}</button>
