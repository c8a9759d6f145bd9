apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway
  labels: {app.kubernetes.io/component: gateway}
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: gateway}
  template:
    metadata:
      labels:
        app.kubernetes.io/name: gateway
        app.kubernetes.io/component: gateway
        app.kubernetes.io/part-of: trophic
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false # their variables could be taken for settings
      terminationGracePeriodSeconds: 120
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: gateway}
      containers:
        - name: gateway
          image: trophic/gateway:0.2.0
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: trophic}
            - configMapRef: {name: trophic-gateway}
            - secretRef: {name: trophic-access} # yours to create: see docs/operations.md
          env:
            - name: TROPHIC_DATABASE_USER
              valueFrom:
                secretKeyRef: {name: trophic-db-app, key: username}
            - name: TROPHIC_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: trophic-db-app, key: password}
          # A gateway must reach Kafka and the database to start. After that it stays in service through an outage of
          # either: it can still serve results without Kafka, and answers 503 with Retry-After without the database.
          startupProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 3
            timeoutSeconds: 3
            failureThreshold: 1200 # an hour, for a long migration; a gateway that cannot connect ends by itself
          readinessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 10
            failureThreshold: 6
          lifecycle:
            preStop:
              sleep: {seconds: 5} # until the ingress has stopped sending requests
          resources:
            requests: {cpu: "1", memory: 2Gi}
            limits: {cpu: "2", memory: 2Gi}
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: state, mountPath: /var/lib/trophic}
            - {name: database-ca, mountPath: /etc/trophic/database, readOnly: true}
      volumes:
        - {name: tmp, emptyDir: {}}
        - {name: state, emptyDir: {}}
        - name: database-ca
          secret:
            secretName: trophic-db-ca
            items: [{key: ca.crt, path: ca.crt}] # and not the authority's key
---
# Headless, so that the name lists every replica for Prometheus.
apiVersion: v1
kind: Service
metadata:
  name: gateway
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: {app.kubernetes.io/name: gateway}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gateway
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: gateway}
