<script lang="ts">
  import { page } from '$app/state';
</script>

<a href="/">
  <img src="/favicon.svg" alt="" width="28" height="28" />
  <bdi>{page.data.site.name}</bdi>
</a>

<style>
  a {
    display: flex;
    align-items: center;
    gap: 0.625rem;
    min-width: 0;
    color: inherit;
    font-size: 1rem;
    font-weight: 600;
    line-height: 1.25;
    letter-spacing: -0.01em;
    text-decoration: none;
  }
</style>
