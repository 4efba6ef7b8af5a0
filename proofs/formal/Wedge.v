(** No eigenvalue of order n lies beyond the first edge of the polygon with n vertices.

    This is the isoperimetric inequality for polygons. Each side gets an angle, and two sides in a row are replaced by
    one with the sum of their angles, which does not raise the [defect]. *)

From DSIEP Require Export Eigenvalues.

Definition cot (x : R) : R := cos x / sin x.
Definition defect (angle : R) (p q : C) : R := cot angle * square (q - p) / 2 - cross p q.

Lemma cot_sum a b : 0 < a -> 0 < b -> a + b <= PI -> cot a + cot b = sin (a + b) / (sin a * sin b) /\ 0 < sin a * sin b.
Proof.
  intros. assert (0 < sin a) by (apply sin_gt_0; lra). assert (0 < sin b) by (apply sin_gt_0; lra).
  split; [| nra]. unfold cot. rewrite sin_plus. field. lra.
Qed.

Lemma defect_there_and_back a b c p q : 0 < a -> 0 < b -> a + b <= PI -> defect c p p <= defect a p q + defect b q p.
Proof.
  intros Ha Hb H. destruct (cot_sum a b Ha Hb H) as [E Pos].
  assert (0 <= cot a + cot b) by (rewrite E; apply quotient_nonneg; auto; apply sin_ge_0; lra).
  pose proof (square_nonneg (q - p)). assert (0 <= (cot a + cot b) * square (q - p)) by nra. unfold defect. parts. lra.
Qed.

Lemma defect_shortcut a b p q r : 0 < a -> 0 < b -> a + b < PI -> defect (a + b) p r <= defect a p q + defect b q r.
Proof.
  intros Ha Hb H. destruct (cot_sum a b Ha Hb ltac:(lra)) as [E Pos].
  assert (0 < sin (a + b)) by (apply sin_gt_0; lra).
  assert (S : 0 < cot a + cot b) by (rewrite E; now apply Rdiv_lt_0_compat). unfold defect.
  replace (cot (a + b)) with ((cot a * cot b - 1) / (cot a + cot b))
    by (rewrite E; unfold cot; rewrite cos_plus; field; repeat split; nra).
  pose proof (quotient_nonneg _ _ (square_nonneg ((cot a, 1) * (q - p) - (cot b, -1) * (r - q))) S) as Q.
  match type of Q with 0 <= ?s => match goal with |- ?x <= ?y => enough (y - x = s / 2) by lra end end.
  parts. field. lra.
Qed.

Lemma defects_nonneg (v : nat -> C) n : forall P angle, is_permutation n P ->
  (forall i, (i < n)%nat -> 0 < angle i) -> sum n angle <= PI -> 0 <= sum n (fun i => defect (angle i) (v i) (v (P i))).
Proof.
  induction n; intros P angle HP Pos Total; simpl in *; [lra |].
  destruct (permutation_onto _ _ n HP) as (a & Ha & E); [lia |].
  pose proof (shorter_permutation n P a HP ltac:(lia) E) as Shorter. pose proof (Pos n ltac:(lia)) as Last.
  destruct (Nat.eq_dec a n) as [-> | ?].
  - specialize (IHn _ angle Shorter ltac:(auto) ltac:(lra)).
    rewrite (sum_eq n _ (fun i => defect (angle i) (v i) (v (P i)))) in IHn by (intros; compare_all; lia || lra).
    rewrite E. unfold defect at 2. parts. lra.
  - set (merged := fun i => if i =? a then angle a + angle n else angle i). pose proof (Pos a Ha).
    assert (Same : sum n merged = sum n angle + angle n).
    { rewrite (sum_change n merged angle a); unfold merged; intros; compare_all; lia || lra. }
    assert (MPos : forall i, (i < n)%nat -> 0 < merged i) by (intros; unfold merged; compare_all; auto; lra).
    specialize (IHn _ merged Shorter MPos ltac:(lra)).
    rewrite (sum_change n _ (fun i => defect (angle i) (v i) (v (P i))) a) in IHn;
      [| lia | intros; unfold merged; compare_all; lia || lra].
    unfold merged in IHn. rewrite Nat.eqb_refl, E in IHn.
    enough (defect (angle a + angle n) (v a) (v (P n)) <= defect (angle a) (v a) (v n) + defect (angle n) (v n) (v (P n)))
      by lra.
    destruct (Nat.eq_dec (P n) a) as [-> | D].
    + apply defect_there_and_back; auto.
      pose proof (term_le_sum n angle a ltac:(lia) ltac:(intros; apply Rlt_le; auto)). lra.
    + apply defect_shortcut; auto.
      assert (Hn : (P n < n)%nat) by (pose proof (proj1 Shorter a ltac:(lia)) as L; simpl in L; now rewrite Nat.eqb_refl in L).
      set (others := fun i => if i =? a then 0 else angle i).
      assert (sum n others = sum n angle - angle a)
        by (rewrite (sum_change n others angle a); unfold others; intros; compare_all; lia || lra).
      assert (L : others (P n) <= sum n others)
        by (apply term_le_sum; auto; intros; unfold others; compare_all; [lra | apply Rlt_le; auto]).
      unfold others at 1 in L. pose proof (Pos (P n) ltac:(lia)). destruct (Nat.eqb_spec (P n) a); [easy | lra].
Qed.

Theorem wedge n z : (3 <= n)%nat -> is_eigenvalue n z -> ~ is_beyond n 0 z.
Proof.
  intros Hn (v & Pos & Hz) B. apply beyond_the_line in B; try lia.
  pose proof (half_edge_range n ltac:(lia) Hn) as Range. pose proof (lt_0_INR n ltac:(lia)).
  unfold normal, inradius, turn in B. rewrite vertex_0 in B. set (a := 2 * PI * (/ 2 / INR n)) in *.
  assert (0 < sin a) by (apply sin_gt_0; lra).
  destruct (some_assignment n v z (fun i => (cos a, sin a) * v i)%C Hz) as (P & HP & L).
  pose proof (defects_nonneg v n P (fun _ => a) HP ltac:(intros; lra)) as D.
  rewrite sum_const in D. specialize (D ltac:(unfold a; right; field; lra)).
  rewrite (sum_eq n _ (fun i => dot (cos a, sin a) z * square (v i))), sum_scale in L by (intros; plane).
  rewrite (sum_eq n (fun i => dot _ _)
    (fun i => cos a / 2 * (square (v i) + square (v (P i))) - sin a * defect a (v i) (v (P i)))) in L
    by (intros; unfold defect, cot; parts; field; lra).
  rewrite sum_minus, !sum_scale, sum_plus, (sum_permuted n P (fun i => square (v i)) HP) in L. fold (energy n v) in L.
  assert (cos a < dot (cos a, sin a) z) by (parts; lra). nra.
Qed.
