-- Every character of a text and every pair of neighbours, for search terms in which pg_trgm finds no trigram.
-- The pairs are cut at even and then at odd places, which is much faster than a query over generate_series.
CREATE FUNCTION search_parts(text) RETURNS text[] LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE COST 10000
RETURN array_remove(
  string_to_array($1, NULL) || string_to_array(
    regexp_replace($1, '..', E'\\&\t', 'g') || E'\t' || regexp_replace(substr($1, 2), '..', E'\\&\t', 'g'), E'\t'),
  '');
