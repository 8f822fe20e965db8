<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import { page } from '$app/state';
</script>

<!-- The region is always there, since a screen reader announces only changes to one that it already knows. -->
<div class="region" role="status">
  {#if page.data.notice}
    {#key page.data.rendering}<p class="card"><CircleCheck />{page.data.notice}</p>{/key}
  {/if}
</div>

<style>
  .region {
    position: fixed;
    inset: auto 1rem 1.25rem;
    z-index: 5;
    display: flex;
    justify-content: center;
    pointer-events: none;
  }
  p {
    display: flex;
    align-items: center;
    gap: 0.625rem;
    padding: 0.75rem 1rem;
    border-color: var(--line-strong);
    box-shadow: var(--shadow-high);
    font-weight: 500;
    animation: leave 0s 8s forwards;
  }
  p :global(svg) {
    color: var(--success);
  }
  @keyframes leave {
    to {
      visibility: hidden;
    }
  }
</style>
